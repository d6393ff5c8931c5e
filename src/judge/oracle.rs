//! Answers the questions of inference, with the excuses that its goals will have.

use std::rc::Rc;

use super::{Judge, Ruling};
use crate::calculus::{Judgment, Ty};
use crate::encode::{Encoder, Gap, Reason, Value};
use crate::goals::{Argument, Claim, Obligation, Purpose, Question, Site};
use crate::infer::{Answer, Need, Oracle};
use crate::source::Span;
use crate::symbols::ScopeId;

impl<'s, 'a> Oracle<'s, 'a> for Judge<'s, 'a> {
    fn encoder(&mut self) -> &mut Encoder<'s, 'a> {
        &mut self.encoder
    }

    fn is_below(&mut self, scope: ScopeId, found: Ty<'a>, required: Ty<'a>) -> Answer {
        if found == required {
            return Answer::Holds;
        }
        self.answer(
            scope,
            Claim::Conforms { found, required, need: Need::default() },
            Judgment::Subtype(found, required),
        )
    }

    fn fits(&mut self, scope: ScopeId, operator: &Value<'a>, args: &[Value<'a>]) -> Answer {
        let (judgment, head) = (self.encoder.spine_kinding(operator, args, false), Span::default());
        let args = args.iter().map(|value| Argument { value: value.clone(), span: head, written: None }).collect();
        self.answer(
            scope,
            Claim::Fits { operator: operator.clone(), args, purpose: Purpose::Application { head } },
            judgment,
        )
    }

    fn conversion(&mut self, scope: ScopeId, found: Ty<'a>, required: Ty<'a>) -> Option<Rc<Gap>> {
        self.conversion_between(scope, found, required)
    }
}

impl<'a> Judge<'_, 'a> {
    fn answer(&mut self, scope: ScopeId, claim: Claim<'a>, judgment: Judgment<'a>) -> Answer {
        let (span, site, question) = (Span::default(), Site::of(scope), Question::Ask(judgment));
        match self.rule(&Obligation { span, site, claim, question, guess: None }) {
            Ruling::Holds(..) => Answer::Holds,
            Ruling::Fails(..) | Ruling::Refuted => Answer::Fails,
            Ruling::Open(gap) => Answer::Unsure(gap),
            Ruling::Undecided(_, doubt) => Answer::Unsure(self.gap_behind(doubt)),
            Ruling::Moot => Answer::Unsure(Gap::of(Reason::Erroneous, "")),
        }
    }
}
