package trace

import "slices"

const (
	innermostFramesShown = 3
	maxElementsShown     = 48
)

// scene draws the main program, the innermost activations, and those that their formals lead to.
func (t *tracer) scene(formal *member, touched spot) *Scene {
	drawn := map[int]SceneFrame{}
	var depths []int
	draw := func(a *activation) (targets []spot) {
		if _, done := drawn[a.depth]; done {
			return nil
		}
		frame := SceneFrame{Procedure: a.title(), Line: a.calledAt, Members: []SceneMember{}}
		for _, m := range a.members {
			picture, target := t.picture(m)
			frame.Members, targets = append(frame.Members, picture), append(targets, target)
		}
		drawn[a.depth], depths = frame, append(depths, a.depth)
		return targets
	}
	targets := append(draw(t.frames[0]), touched, spot{formal, wholeMember})
	for _, a := range t.frames[max(0, len(t.frames)-innermostFramesShown):] {
		targets = append(targets, draw(a)...)
	}
	for _, target := range targets {
		if target.member != nil {
			draw(target.owner)
		}
	}

	scene := &Scene{Touched: touched.inScene()}
	if formal != nil {
		scene.Active = formal.id
	}
	slices.Sort(depths)
	for i, depth := range depths {
		frame := drawn[depth]
		if i > 0 {
			frame.Omitted = depth - depths[i-1] - 1
		}
		scene.Frames = append(scene.Frames, frame)
	}
	return scene
}

// picture draws a member, and returns the location that it stands for if it has none of its own.
func (t *tracer) picture(m *member) (SceneMember, spot) {
	p, target := SceneMember{ID: m.id, Name: m.name, Mode: m.mode, Actual: m.actual}, m.shared
	switch {
	case m.thunk != nil:
		var s storage
		s, p.Note = t.peek(m.thunk)
		if target = t.find(s); target.member == nil && s.text() != "" {
			p.Note = "gives " + s.text()
		}
	case m.isPending():
		p.Note = "not evaluated yet"
	case m.isArray():
		if first := t.element(m.elements().Pointer()); first.member != nil && first.member != m {
			target = spot{first.member, wholeMember}
			break
		}
		p.Values, p.Bounds, p.Size = m.values(maxElementsShown), m.bounds(), m.elements().Len()
	default:
		p.Values = m.values(1)
	}
	p.Target = target.inScene()
	return p, target
}

func (at spot) inScene() *SceneSpot {
	if at.member == nil {
		return nil
	}
	return &SceneSpot{ID: at.id, Index: at.index}
}
