package jsbridge

import (
	"encoding/json"
	"regexp"
	"strings"
	"testing"
)

// Sizes that are allowed but slow would stall the fuzzer. Limits have tests of their own.
var slow = regexp.MustCompile(`(?i)\d{5}|\d[e.]+[-+]?\d{3}|e\+?[4-9]|e\+?\d\d|(expensive|fibonacci|perfect)\D*(1[3-9]|[23]\d|\d[e.])`)

// FuzzRequests sends requests, one to a line, each a name and its fields in JSON.
func FuzzRequests(f *testing.F) {
	for _, seed := range []string{
		`tree.create {"rule":"wavl","deleteUsing":"predecessor"}`,
		`tree.operate {"id":1,"op":"delete","key":8}` + "\n" + `tree.export {"id":1,"format":"script"}`,
		`tree.operateAll {"id":1,"op":"insert","keys":[20,-0,2.5]}` + "\n" + `tree.buildOrder {"id":1}`,
		`tree.run {"id":1,"script":"clear"}` + "\n" + `tree.operateAll {"id":1,"lines":"oak\n\nash\n"}`,
		`tree.operateAll {"id":1,"numbers":"12345678abcdefgh"}`,
		`tree.run {"id":1,"script":"rule red-black; oak \"<b>\" ash","steps":true}` + "\n" + `tree.export {"id":1,"format":"tikz"}`,
		`tree.shallowLeaf {"id":1}` + "\n" + `tree.export {"id":1,"format":"dot"}`,
		`timeline.open {"script":"tree 4:2(2:0,5:0)","rule":"wavl","compare":["avl"],"retune":true}`,
		`timeline.record {"id":2,"script":"clear; a b c; delete b","op":"find"}` + "\n" + `timeline.seek {"id":2,"step":27,"width":300,"height":90}`,
		`timeline.seek {"id":2,"skip":true,"labels":"balance","subtrees":"fold","open":[3,"x"],"width":1}`,
		`timeline.export {"id":2,"format":"svg","subtrees":"colour"}` + "\n" + `timeline.listKeys {"id":2,"order":"level"}`,
		`timeline.buildScript {"id":2}` + "\n" + `timeline.convertScript {"id":2,"rule":"red-black"}`,
		`checkExperiment {"name":"pairs","ranks":[4,6],"rules":["wavl"],"type":"R"}`,
		`free {"id":2}` + "\n" + `resume {"job":3}`,
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, requests string) {
		b := furnished(t)
		for _, line := range strings.Split(requests, "\n") {
			name, text, _ := strings.Cut(line, " ")
			var f fields
			if json.Unmarshal([]byte(text), &f) != nil || name == "runExperiment" {
				continue
			}
			if source, _ := f["script"].(string); slow.MatchString(source) {
				continue
			}
			if bytes, ok := f["numbers"].(string); ok {
				f["numbers"] = byteBlob(bytes)
			}
			before := stateOf(t, b)
			switch r := ask(t, b, name, f); {
			case r.Error.Code == "engine":
				t.Fatalf("%s: %s", line, r.Error.Message)
			case r.Error.Code != "" && stateOf(t, b) != before:
				t.Fatalf("%s was refused, but changed the state", line)
			}
		}
	})
}
