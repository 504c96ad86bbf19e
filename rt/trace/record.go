package trace

// SettingsVariable is the environment variable that holds Settings as JSON.
// Without it a traced program records nothing.
const SettingsVariable = "ALG2GO_TRACE"

// Settings say what to record.
type Settings struct {
	// File receives a Record as JSON on each line.
	File string
	// Procedure, if it is set, keeps only what happens during calls of that procedure.
	Procedure string
	// Limit is the most events that are written, and 0 for no limit.
	Limit int64
	// Scenes adds a Scene to each event.
	Scenes bool
	// Window, if it is set, narrows Scenes.
	Window *Window `json:",omitempty"`
}

// A Window picks the scenes from From up to but not including To. The first event has the number 0,
// and the end of the program the number after that of the last event.
type Window struct {
	From int64 `json:"from"`
	To   int64 `json:"to"`
	// Unfolded draws every activation. Brief ends the program once the window has passed.
	Unfolded bool `json:"unfolded"`
	Brief    bool `json:"brief"`
}

// A Record is an event, or the summary that ends the file.
type Record struct {
	Event   *Event   `json:",omitempty"`
	Summary *Summary `json:",omitempty"`
}

// The kinds of event.
const (
	KindCall     = "call"
	KindReturn   = "return"
	KindJump     = "jump"
	KindUse      = "use"
	KindStore    = "store"
	KindCopyBack = "copy-back"
	KindOutput   = "output"
)

// An Event is one thing that the program did.
type Event struct {
	Kind string `json:"event"`
	Line int64  `json:"line"`
	// Depth counts the active calls around the event. A call and its end are outside themselves.
	Depth int `json:"depth"`
	// Procedure is the one that is called, returned from or jumped out of.
	Procedure  string      `json:"procedure,omitempty"`
	Parameters []Parameter `json:"parameters,omitempty"`
	Formal     string      `json:"formal,omitempty"`
	// Location is empty for the value of an expression, and for the formal's own cell.
	Location string `json:"location,omitempty"`
	Value    string `json:"value,omitempty"`
	// Shares names the array whose elements Location has come to refer to, in the indirect model.
	Shares string `json:"shares,omitempty"`
	Output string `json:"output,omitempty"`
	Scene  *Scene `json:"scene,omitempty"`
}

// A Parameter is a formal on entry: with the location that it shares, or the value of its own cell.
type Parameter struct {
	Formal   string `json:"formal"`
	Mode     string `json:"mode"`
	Actual   string `json:"actual,omitempty"`
	Location string `json:"location,omitempty"`
	Value    string `json:"value,omitempty"`
}

// A Summary counts on after the limit on events.
type Summary struct {
	Omitted int64
	Actuals []Actual
	// Scene is the memory as the program left it, also at a fault.
	Scene *Scene `json:",omitempty"`
}

// An Actual is an actual parameter in the source, with how often it was passed and evaluated.
// In a call through a procedure formal, Procedure, Formal and Mode may each list several, as "f or g".
type Actual struct {
	Line        int64  `json:"line"`
	Column      int64  `json:"column"`
	Text        string `json:"actual"`
	Procedure   string `json:"procedure"`
	Formal      string `json:"formal"`
	Mode        string `json:"mode"`
	Calls       int64  `json:"calls"`
	Evaluations int64  `json:"evaluations"`
}

// A Scene is the program's memory just after an event, as far as a picture can show it.
type Scene struct {
	Frames []SceneFrame `json:"frames"`
	// Touched is the location that the event used or assigned, and Active the formal that led to it.
	Touched *SceneSpot `json:"touched,omitempty"`
	Active  int64      `json:"active,omitempty"`
}

// A SceneFrame is an activation. The main program's has no Procedure.
type SceneFrame struct {
	Procedure string `json:"procedure"`
	Line      int64  `json:"line"`
	// Omitted counts the activations between the frame before and this one.
	Omitted int           `json:"omitted"`
	Members []SceneMember `json:"members"`
	// Depth is the place in the stack, and 0 for the main program.
	Depth int `json:"depth"`
	// Within is the activation of the procedure that declares this one, if one does.
	Within *SceneHome `json:"within,omitempty"`
	// Blocks has the line of each block that is open, the outermost first.
	Blocks []int64 `json:"blocks,omitempty"`
}

// A SceneMember is a variable, an array or a formal.
type SceneMember struct {
	ID     int64  `json:"id"`
	Name   string `json:"name"`
	Mode   string `json:"mode,omitempty"`
	Actual string `json:"actual,omitempty"`
	// Values holds a variable's value, or the first of an array's Size elements.
	Values []string   `json:"values,omitempty"`
	Bounds [][2]int64 `json:"bounds,omitempty"`
	Size   int        `json:"size,omitempty"`
	// Target is the location that a member without Values stands for. If there is none, Note may say why.
	Target *SceneSpot `json:"target,omitempty"`
	Note   string     `json:"note,omitempty"`

	// Block counts the blocks of the activation that are around the member: 0 for a formal.
	Block int `json:"block,omitempty"`
	// Result marks the value that a function is to return.
	Result bool `json:"result,omitempty"`
	// Later holds, by index, the elements after Values that something in the scene leads to.
	Later map[int]string `json:"later,omitempty"`
	// Home is set for a thunk, procedure, label or switch.
	Home *SceneHome `json:"home,omitempty"`
	// Back is the location that a result or value result formal would now be copied back to.
	Back *SceneSpot `json:"back,omitempty"`
	// Gives is the value of a thunk that has no location. Opaque says that only a use would tell what it gives.
	Gives  string `json:"gives,omitempty"`
	Opaque bool   `json:"opaque,omitempty"`
	// Pointer marks a pointer variable, whose Target is where it leads.
	Pointer bool `json:"pointer,omitempty"`
}

// A SceneHome is the activation in which something was made, and whose variables it uses.
type SceneHome struct {
	Depth     int    `json:"depth"`
	Procedure string `json:"procedure"`
	// Text is the actual that was written there, if formals have handed it on since.
	Text string `json:"text,omitempty"`
}

// A SceneSpot is a member, or with an Index of 0 or more an array's element in row order.
type SceneSpot struct {
	ID    int64 `json:"id"`
	Index int   `json:"index"`
}
