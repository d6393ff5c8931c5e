//! The small questions by which a failed goal is taken apart. Each is asked in that goal's context.

use crate::calculus::{Context, Goal, Judgment, Kind, Ty, Var};
use crate::encode::{Layout, Origin, Shape, Value};
use crate::explain::Effort;
use crate::explain::wording::prose;
use crate::explain::wording::scala;
use crate::judge::Judge;
use crate::solver::Verdict;
use crate::source::Span;
use crate::symbols::Symbol;

/// How many of the solver's steps one error may take, beyond its first questions. After that every
/// answer is *unknown*, and the error is briefer.
const MAX_STEPS: u64 = 30_000;
const FIRST_QUESTIONS: usize = 12;

pub struct Inquiry<'j, 's, 'a> {
    pub judge: &'j mut Judge<'s, 'a>,
    context: Context<'a>,
    /// Where the goal stands
    pub span: Span,
    pub effort: Effort,
    /// The names that have been given to arbitrary arguments
    supposed: Vec<&'a str>,
    questions: usize,
    /// The solver's clock at the last of the first questions
    start: u64,
}

impl<'j, 's, 'a> Inquiry<'j, 's, 'a> {
    pub fn new(judge: &'j mut Judge<'s, 'a>, context: Context<'a>, span: Span, effort: Effort) -> Self {
        Self { judge, context, span, effort, supposed: Vec::new(), questions: 0, start: 0 }
    }

    pub fn ask(&mut self, judgment: Judgment<'a>) -> Verdict<'a> {
        self.questions += 1;
        if self.questions <= FIRST_QUESTIONS {
            self.start = self.judge.steps();
        } else if self.judge.steps() - self.start + self.questions as u64 > MAX_STEPS {
            return Verdict::Unknown(crate::solver::Doubt::OutOfFuel);
        }
        self.judge.solve(Goal { context: self.context, judgment })
    }

    /// Whether `sub ≤ sup` is known not to hold. An ill-kinded part is the fault of another goal, so it is
    /// hidden behind a name, as it is in the goal.
    pub fn fails(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> bool {
        match (sub != sup).then(|| self.ask(Judgment::Subtype(sub, sup))) {
            Some(Verdict::Fails(failure)) if failure.is_malformed() => {
                let [sub, sup] =
                    [sub, sup].map(|ty| known(&self.judge.encoder.named(&Value::proper(ty))).unwrap_or(ty));
                matches!(self.ask(Judgment::Subtype(sub, sup)), Verdict::Fails(failure) if !failure.is_malformed())
            }
            verdict => matches!(verdict, Some(Verdict::Fails(_))),
        }
    }

    pub fn holds(&mut self, sub: Ty<'a>, sup: Ty<'a>) -> bool {
        self.ask(Judgment::Subtype(sub, sup)).holds()
    }

    /// The verdict on `operator[args]`.
    pub fn kinding(&mut self, operator: &Value<'a>, args: &[Value<'a>]) -> Verdict<'a> {
        let judgment = self.judge.encoder.spine_kinding(operator, args, true);
        self.ask(judgment)
    }

    /// Arbitrary arguments for a kind, under names that differ from those in the types nearby.
    pub fn suppose(&mut self, kind: Kind<'a>, layout: &Layout<'a>, nearby: Ty<'a>) -> (Vec<Value<'a>>, Kind<'a>) {
        let store = self.judge.encoder.store;
        let mut near: Vec<_> = [kind.free_vars(), nearby.free_vars()].concat().into_iter().map(Var::name).collect();
        let first = near.len();
        for param in &layout.params {
            let is_taken = |name: &str| near.contains(&name) || self.supposed.contains(&name);
            let own = param.symbol.map(Symbol::name).filter(|&name| scala::is_name(name) && !is_taken(name));
            let name = own.unwrap_or_else(|| store.name(&scala::fresh_name(&param.shape, is_taken)));
            near.push(name);
        }
        self.supposed.extend(&near[first..]);
        self.judge.encoder.suppose(kind, layout, &near[first..])
    }

    /// Does a search, and frees the names that it supposed if it finds nothing.
    pub fn attempt<T>(&mut self, search: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let before = self.supposed.len();
        search(self).or_else(|| {
            self.supposed.truncate(before);
            None
        })
    }

    pub fn apply(&mut self, operator: &Value<'a>, args: &[Value<'a>]) -> Value<'a> {
        self.judge.encoder.apply(operator, args)
    }

    pub fn origin(&self, ty: Ty<'a>) -> Option<&Origin<'a>> {
        self.judge.encoder.origin_of_head(ty)
    }

    /// The definition at the head of a type.
    pub fn symbol(&self, ty: Ty<'a>) -> Option<Symbol<'a>> {
        let encoder = &self.judge.encoder;
        encoder.symbol_of(encoder.as_variable(ty).or(ty.head())?)
    }

    /// The first parameter list of a type's head, and Scala's arguments for it.
    pub fn arguments(&self, ty: Ty<'a>) -> Option<(std::rc::Rc<Layout<'a>>, Vec<Value<'a>>)> {
        let (head, spine) = ty.as_neutral()?;
        let Shape::Operator(layout) = self.judge.encoder.shape_of(head)? else { return None };
        let args = (layout.slots.len() <= spine.len()).then(|| layout.arguments(spine))?;
        Some((layout, args))
    }

    /// What an alias at the head of a type stands for.
    pub fn unfolded(&self, ty: Ty<'a>) -> Option<Ty<'a>> {
        ty.head().filter(|head| head.is_alias())?;
        self.judge.encoder.store.bounds(ty).map(|(_, definition)| definition)
    }

    /// A type in backquotes.
    pub fn show(&self, ty: Ty<'a>) -> String {
        format!("`{}`", scala::ty(&self.judge.encoder, ty))
    }

    pub fn show_value(&self, value: &Value<'a>) -> String {
        format!("`{}`", scala::value(&self.judge.encoder, value))
    }

    /// `name[args]`, without reducing it.
    pub fn show_applied(&self, name: &str, args: &[Value<'a>]) -> String {
        let args: Vec<_> = args.iter().map(|arg| scala::value(&self.judge.encoder, arg)).collect();
        format!("`{name}[{}]`", args.join(", "))
    }

    /// " for any `X <: Dog`", which introduces the arbitrary ones among some arguments.
    pub fn for_any(&self, args: &[Value<'a>]) -> String {
        let encoder = &self.judge.encoder;
        let vars = args.iter().filter_map(|arg| encoder.as_variable(known(arg)?));
        let arbitrary = vars.filter(|var| self.supposed.contains(&var.name()));
        let bindings: Vec<_> = arbitrary.map(|var| format!("`{}`", scala::binding(encoder, var))).collect();
        if bindings.is_empty() { String::new() } else { format!(" for any {}", prose::listed(&bindings)) }
    }
}

/// The type of a value that is neither a gap nor a wildcard.
pub fn known<'a>(value: &Value<'a>) -> Option<Ty<'a>> {
    if let Value::Known { ty, .. } = value { Some(*ty) } else { None }
}
