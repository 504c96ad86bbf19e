package trace

// maxPeekEvaluations bounds a peek: a chain of thunks that the program never uses can be exponential.
const maxPeekEvaluations = 2000

// A peeker calls a thunk to see what it stands for, unseen by the program. Only a call or an
// operator such as C's ++ lets a thunk change anything. So Call and Effect abandon the peek.
type peeker struct {
	peeking   bool
	peeksLeft int
}

// An abandonedPeek says why a thunk's result is not known.
type abandonedPeek string

const needsUse abandonedPeek = "known only when used"

// peek returns what a thunk gives now, or else why that cannot be shown.
func (p *peeker) peek(thunk func() any) (s storage, whyNot string) {
	p.peeking, p.peeksLeft = true, maxPeekEvaluations
	defer func() {
		p.peeking = false
		switch problem := recover().(type) {
		case nil:
		case abandonedPeek:
			whyNot = string(problem)
		default:
			whyNot = "a fault if used now"
		}
	}()
	return storageOf(thunk()), ""
}

func (p *peeker) refuseWhilePeeking() {
	if p.peeking {
		panic(needsUse)
	}
}

func (p *peeker) spendPeek() {
	if p.peeksLeft--; p.peeksLeft < 0 {
		p.refuseWhilePeeking()
	}
}
