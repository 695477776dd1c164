// Go computes everything in 64 bits, even addresses on its stack and the results of comparisons, and converts to and
// fro. This takes the commonest detours out of a segment.
import { type Instruction, isLoad, isStore, make, Op } from "./binary";
import { isInstruction, isJump, type Segment } from "./segments";

export function shorten(segment: Segment): Segment {
  const out: Segment = [];
  for (const item of segment) {
    out.push(item);
    while (shortenEnd(out));
  }
  return out;
}

/** Applies one rule to the last few items, and returns whether any fitted. */
function shortenEnd(out: Segment): boolean {
  const last = out.at(-1);
  /** The instructions before the last item, if they have these opcodes. */
  const after = (...ops: number[]): Instruction[] | undefined => {
    const run = out.slice(-1 - ops.length, -1).filter(isInstruction);
    return run.length === ops.length && run.every(({ op }, i) => op === ops[i]) ? run : undefined;
  };
  const replace = (run: Instruction[], ...items: Segment): boolean =>
    out.splice(-1 - run.length, 1 + run.length, ...items).length > 0;

  if (isJump(last) && last.conditional) {
    const twiceNot = after(Op.i32Eqz, Op.i32Eqz);
    return twiceNot !== undefined && replace(twiceNot, last);
  }
  if (!isInstruction(last)) return false;

  // V8 reads memory twice for the first of these.
  if (last.op === Op.i64Load8S) return replace([], make(Op.i64Load8U, ...last.operands), make(Op.i64Extend8S));

  const widened = last.op === Op.i64Eqz && after(Op.i64ExtendU);
  if (widened) return replace(widened, make(Op.i32Eqz));

  if (!isLoad(last) && !isStore(last)) return false;
  // An offset from a 32-bit address belongs in the load or store. Between the two stands the value that is stored.
  for (const value of isLoad(last) ? [[]] : SIMPLE_VALUES) {
    const run = after(Op.i64ExtendU, Op.i64Const, Op.i64Add, Op.i32Wrap, ...value);
    const [offset, [align = 0, own = 0]] = [run?.[1], last.operands];
    if (!run || !offset || isNegative(offset)) continue;
    return replace(run, ...run.slice(4), make(last.op, align, own + (offset.operands[0] ?? 0)));
  }
  return false;
}

const SIMPLE_VALUES = [[Op.localGet], [Op.i64Const], [Op.localGet, Op.i64Load]];

const isNegative = ({ bytes }: Instruction): boolean => ((bytes.at(-1) ?? 0) & 0x40) !== 0;
