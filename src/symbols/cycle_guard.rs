//! Guards the following of aliases, values, self types and exports, which may be cyclic and may meet again
//! and again.
//!
//! An answer that was found beyond a cut cycle is *provisional*: it holds only for the question that led
//! there. So answers are kept until the outermost question is settled, and no longer.

use rustc_hash::FxHashMap;

use super::members::Members;
use super::{Classes, Namespace, Resolver};

/// How many may be followed at once. What lies beyond counts as unresolved.
const MAX_DEPTH: usize = 500;

/// A piece of a signature, by its address
type Place = *const ();

/// What was asked of a place: its classes, or else a name that it exports
type Question<'w> = (Place, Option<(&'w str, Namespace)>);

#[derive(Default)]
pub(super) struct CycleGuard<'w> {
    underway: Vec<Place>,
    /// Each answer, and whether it is provisional
    answers: FxHashMap<Question<'w>, (Answer<'w>, bool)>,
    /// How often an answer had to do without something that was still being resolved
    pub cuts: u64,
}

#[derive(Clone)]
enum Answer<'w> {
    Classes(Classes<'w>),
    Members(Members<'w>),
}

enum Cut {
    Cycle,
    TooDeep,
}

impl CycleGuard<'_> {
    /// To be called when something is settled that the answers may have had to do without.
    pub fn forget(&mut self) {
        self.answers = FxHashMap::default();
    }
}

impl<'w> Resolver<'w> {
    /// Does some work, and tells whether its answer is final.
    pub(super) fn settled<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, bool) {
        let cuts = self.guard.cuts;
        (work(self), self.guard.cuts == cuts)
    }

    /// The classes that `work` finds for a piece of a signature, unless it is already under way for that.
    pub(super) fn guard_classes<T>(
        &mut self,
        place: &T,
        in_a_cycle: Classes<'w>,
        work: impl FnOnce(&mut Self) -> Classes<'w>,
    ) -> Classes<'w> {
        match self.answer((std::ptr::from_ref(place).cast(), None), |this| Answer::Classes(work(this))) {
            Ok(Answer::Classes(classes)) => classes,
            Err(Cut::Cycle) => in_a_cycle,
            Ok(Answer::Members(_)) | Err(Cut::TooDeep) => Classes::unresolved(),
        }
    }

    /// The same for what some exports give for a name.
    pub(super) fn guard_exports<T>(
        &mut self,
        exports: &T,
        wanted: (&'w str, Namespace),
        work: impl FnOnce(&mut Self) -> Members<'w>,
    ) -> Members<'w> {
        match self.answer((std::ptr::from_ref(exports).cast(), Some(wanted)), |this| Answer::Members(work(this))) {
            Ok(Answer::Members(members)) => members,
            Err(Cut::Cycle) => Members { meaning: None, open: false },
            Ok(Answer::Classes(_)) | Err(Cut::TooDeep) => Members { meaning: None, open: true },
        }
    }

    fn answer(
        &mut self,
        question: Question<'w>,
        work: impl FnOnce(&mut Self) -> Answer<'w>,
    ) -> Result<Answer<'w>, Cut> {
        let CycleGuard { underway, answers, cuts } = &mut self.guard;
        if let Some((answer, is_provisional)) = answers.get(&question) {
            *cuts += u64::from(*is_provisional);
            return Ok(answer.clone());
        }
        if underway.len() > MAX_DEPTH {
            return Err(Cut::TooDeep);
        }
        if underway.contains(&question.0) {
            *cuts += 1;
            return Err(Cut::Cycle);
        }
        underway.push(question.0);
        let (answer, is_final) = self.settled(work);
        self.guard.underway.pop();
        if self.guard.underway.is_empty() {
            self.guard.forget();
        } else {
            self.guard.answers.insert(question, (answer.clone(), !is_final));
        }
        Ok(answer)
    }
}
