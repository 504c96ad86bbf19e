package trace

import "slices"

const (
	innermostFramesShown = 3
	// unfoldedFramesShown bounds an unfolded scene, at each end of the stack.
	unfoldedFramesShown = 60
	maxElementsShown    = 48
)

// draws reports whether the next event is to have a scene.
func (t *tracer) draws() bool {
	return t.Scenes && (t.Window == nil || t.Window.From <= t.events && t.events < t.Window.To)
}

// A sketch is a scene in the making.
type sketch struct {
	*tracer
	drawn map[int]*SceneFrame
	// wanted holds the locations and activations that the members so far lead to.
	wanted []spot
	homes  []*activation
}

// scene draws the main program, the innermost activations, and those that their formals lead to.
func (t *tracer) scene(formal *member, touched spot) *Scene {
	outermost, innermost := 1, innermostFramesShown
	if t.Window != nil && t.Window.Unfolded {
		outermost, innermost = unfoldedFramesShown, unfoldedFramesShown
	}
	s := sketch{tracer: t, drawn: map[int]*SceneFrame{}, wanted: []spot{touched, {formal, wholeMember}}}
	s.draw(t.top())
	homes := slices.Clone(s.homes)
	s.draw(t.frames[:min(outermost, len(t.frames))]...)
	s.draw(t.frames[max(0, len(t.frames)-innermost):]...)
	for _, target := range slices.Clone(s.wanted) {
		if target.member != nil {
			s.draw(target.owner)
		}
	}
	s.draw(homes...)

	scene := &Scene{Touched: touched.inScene()}
	if formal != nil {
		scene.Active = formal.id
	}
	for _, frame := range s.drawn {
		s.addLaterElements(frame)
		scene.Frames = append(scene.Frames, *frame)
	}
	slices.SortFunc(scene.Frames, func(a, b SceneFrame) int { return a.Depth - b.Depth })
	for i := 1; i < len(scene.Frames); i++ {
		scene.Frames[i].Omitted = scene.Frames[i].Depth - scene.Frames[i-1].Depth - 1
	}
	return scene
}

func (s *sketch) draw(activations ...*activation) {
	for _, a := range activations {
		if s.drawn[a.depth] != nil {
			continue
		}
		frame := &SceneFrame{Procedure: a.title(), Line: a.calledAt, Depth: a.depth, Members: []SceneMember{}}
		if a.within != nil && a.within.depth > 0 {
			frame.Within = s.home(a.within)
		}
		for _, b := range a.blocks {
			frame.Blocks = append(frame.Blocks, b.line)
		}
		for _, m := range a.members {
			frame.Members = append(frame.Members, s.picture(m))
		}
		s.drawn[a.depth] = frame
	}
}

func (s *sketch) picture(m *member) SceneMember {
	p, target := SceneMember{ID: m.id, Name: m.name, Mode: m.mode, Actual: m.actual, Block: m.block}, m.shared
	p.Result = m.mode == "" && m.block == 0 && m.name == m.owner.procedure
	switch pointee, isPointer := m.pointee(); {
	case m.thunk != nil:
		var given storage
		given, p.Note = s.peek(m.thunk)
		if target = s.find(given); target.member == nil && given.text() != "" {
			p.Gives, p.Note = s.valueOf(given), "gives "+s.valueOf(given)
		}
		p.Opaque = p.Note == string(needsUse)
	case m.isPending():
		p.Note = "not evaluated yet"
	case isPointer:
		if p.Pointer, target = true, s.find(pointee); target.member == nil {
			p.Note = s.valueOf(m.storage)
		}
	case m.isArray():
		if target = s.sharing(m); target.member == nil {
			p.Values, p.Bounds, p.Size = m.values(maxElementsShown), m.bounds(), m.elements().Len()
		}
	default:
		p.Values = m.values(1)
	}
	p.Target = s.leadTo(target)
	if m.origin.home != nil && p.Values == nil {
		if p.Home = s.home(m.origin.home); m.origin.text != m.actual {
			p.Home.Text = m.origin.text
		}
	}
	if m.back != nil {
		actual, _ := s.peek(m.back)
		p.Back = s.leadTo(s.find(actual))
	}
	return p
}

func (s *sketch) leadTo(at spot) *SceneSpot {
	s.wanted = append(s.wanted, at)
	return at.inScene()
}

func (s *sketch) home(a *activation) *SceneHome {
	s.homes = append(s.homes, a)
	return &SceneHome{Depth: a.depth, Procedure: a.title()}
}

// addLaterElements adds those that matter of the elements that a long array leaves out.
func (s *sketch) addLaterElements(frame *SceneFrame) {
	for _, at := range s.wanted {
		if at.member == nil || at.owner.depth != frame.Depth || at.index < maxElementsShown {
			continue
		}
		p := &frame.Members[slices.Index(at.owner.members, at.member)]
		if p.Later == nil {
			p.Later = map[int]string{}
		}
		p.Later[at.index] = spell(at.elements().Index(at.index).Interface())
	}
}

func (at spot) inScene() *SceneSpot {
	if at.member == nil {
		return nil
	}
	return &SceneSpot{ID: at.id, Index: at.index}
}
