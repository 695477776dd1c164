import { list, Reader, readMemory, readSections, Section, sized, writeMemory, writeSections } from "./binary";
import { straightenJumps } from "./jumps";
import { FunctionTable } from "./tables";

const NEVER_RETURN = /^runtime\.(gopanic|sigpanic|throw|goPanic(Index|Slice)\w*|panic(divide|shift|dottype[EI]))$/;

/** Where large trees spend their time. */
const HOT = /^avllab\/avl\./;

/** Rewrites a module from Go's linker into one that does the same, but is faster and compresses better. */
export function tighten(module: Uint8Array, hotNames: RegExp = HOT): Uint8Array {
  const sections = readSections(module);
  const [imports, code, data] = [Section.imports, Section.code, Section.data].map((id) => sections.get(id));
  if (!imports || !code || !data) throw new Error("This is not a module from Go's linker.");

  const memory = readMemory(data);
  const table = new FunctionTable(memory);
  const landmarks = table.landmarks();
  // Go imports only functions, which are numbered before its own.
  const imported = new Reader(imports).number();
  const panics = new Set(table.placesOf(NEVER_RETURN).map((place) => imported + place));
  const hot = new Set(table.placesOf(hotNames));
  table.trim();
  sections.set(Section.data, writeMemory(memory));

  const reader = new Reader(code);
  const functions = reader
    .list(() => reader.sized())
    .map((body, place) => {
      const known = landmarks.get(place);
      return sized(known ? straightenJumps(body, known, panics, hot.has(place)) : body);
    });
  sections.set(Section.code, list(functions));
  return writeSections(sections);
}
