//! The message for an expression whose type does not suit its place.

use super::prose::{heading, listed, named, quoted};
use super::scala;
use crate::calculus::{Ty, TyForm, Var};
use crate::encode::{Encoder, Origin, Reason, Value};
use crate::explain::Finding;
use crate::explain::cause::inquiry::{Inquiry, known};
use crate::explain::fixes::edits;
use crate::infer::{Inferred, Need, Part, Place, Source};
use crate::report::{Fix, Label};
use crate::source::{Location, Span};
use crate::symbols::Symbol;

/// A longer expression is not repeated in a sentence.
const MAX_QUOTED: usize = 40;

/// What an editor shows for an expression or a definition, in Markdown.
pub fn typing_of<'a>(encoder: &Encoder<'_, 'a>, name: &str, ty: Ty<'a>, inferred: &[&Inferred<'a>]) -> String {
    let (bare, doubt) = encoder.type_behind_guess(ty);
    let is_precise =
        matches!(encoder.origin_of_head(bare), Some(Origin::Singleton { .. } | Origin::Skolem | Origin::Literal));
    let wide = encoder.store.bounds(bare).filter(|_| is_precise && name.is_empty()).map_or(bare, |(_, upper)| upper);
    let mut text = format!("    {name}{}{}", if name.is_empty() { "" } else { ": " }, scala::ty(encoder, wide));
    let inferred: Vec<_> =
        inferred.iter().map(|it| format!("{} is `{}`", named(it.param), scala::value(encoder, &it.value))).collect();
    if !inferred.is_empty() {
        text += &format!("\n\nInferred: {}", listed(&inferred));
    }
    if doubt.is_some() || encoder.without_guesses(wide) != wide {
        text += "\n\nThe compiler may infer another type.";
    }
    text
}

impl<'a> Inquiry<'_, '_, 'a> {
    pub fn bad_value(&mut self, found: Ty<'a>, required: Ty<'a>, need: &Need<'a>) -> Finding {
        let found = self.as_reported(found, required);
        let (own, wanted) = (self.show(found), self.show(required));
        let (headline, label) = match need.part {
            Part::Parameter => (
                format!("this function takes only {wanted}, but it may be given {own}"),
                format!("it must accept {own}"),
            ),
            Part::Missing => (
                format!("this can yield `()`, which is not of type {wanted}"),
                if self.text(self.span).starts_with("if") {
                    "this has no `else`"
                } else {
                    "this ends in no expression"
                }
                .into(),
            ),
            _ => {
                let subject = self.expression(self.span).unwrap_or_else(|| "this expression".into());
                (
                    format!(
                        "{subject} {} {own}, which is not a subtype of {wanted}",
                        if need.part == Part::Result { "yields" } else { "has the type" }
                    ),
                    format!("this is of type {own}"),
                )
            }
        };
        let mut finding = self.finding("not-a-subtype", self.span, headline, label);
        self.add_place(&mut finding, need);
        if let (Place::Argument { callee, .. }, true) = (need.place, need.is_overloaded) {
            finding.note(format!("no other alternative of {} takes these arguments either", named(callee)));
        }
        need.inferred.iter().for_each(|inferred| finding.note(self.inference(inferred)));
        let is_open = |var: &Var<'a>| matches!(self.judge.encoder.origin(*var), Some(Origin::Gap(gap)) if gap.reason == Reason::Inferred);
        let open: Vec<_> = required.free_vars().into_iter().filter(is_open).map(|var| quoted(var.name())).collect();
        if !open.is_empty() {
            finding.note(format!("that is so whatever is inferred for {}", listed(&open)));
        }
        let [sub, sup] = [found, required].map(|ty| self.judge.encoder.without_guesses(ty));
        if let Some([own, wanted]) = self.difference(sub, sup).filter(|[own, _]| own.contains('…')) {
            finding.note(format!("they differ in `{own}` and `{wanted}`"));
        }
        self.justify(&mut finding, sub, sup);
        if let (Place::Definition(definition), Part::Whole) = (need.place, need.part) {
            finding.suggest(self.retyping(definition, sub));
        }
        finding
    }

    /// A path or a literal is reported by the type of its value, unless a singleton is wanted.
    fn as_reported(&mut self, found: Ty<'a>, required: Ty<'a>) -> Ty<'a> {
        let is_precise =
            matches!(self.origin(found), Some(Origin::Singleton { .. } | Origin::Skolem | Origin::Literal));
        let wide = (is_precise && !self.judge.encoder.is_singleton(required)).then(|| self.bound_of(found, true));
        wide.flatten().unwrap_or(found)
    }

    fn add_place(&mut self, finding: &mut Finding, need: &Need<'a>) {
        let written = |symbol: Symbol<'a>| {
            symbol.as_term().and_then(|term| term.result.as_ref()).map_or(heading(symbol), |ty| ty.span)
        };
        match need.place {
            Place::Definition(it) | Place::Assigned(it) => {
                let is_written = it.as_term().is_some_and(|term| term.result.is_some());
                let how = if is_written { "is declared with this type" } else { "has the type of its first value" };
                finding.label(it, written(it), format!("{} {how}", named(it)));
            }
            Place::Inherited(it) => finding.label(it, written(it), format!("it overrides this {}", named(it))),
            Place::Argument { callee, param } => {
                let callee = callee.owner().filter(|it| callee.name() == "apply" && it.is_object()).unwrap_or(callee);
                let which = if param.name().contains('$') {
                    "a parameter".into()
                } else {
                    format!("the parameter {}", named(param))
                };
                finding.label(param, written(param), format!("{which} of {}", named(callee)));
            }
            Place::Ascribed(span) => {
                let location = Location::new(&self.judge.unit.source, span);
                finding.diagnostic.labels.push(Label { location, message: "this type is asked for".into() });
            }
            Place::Language => {}
        }
    }

    /// "`A` is `Int` here, from the argument `n`"
    fn inference(&self, Inferred { param, value, source }: &Inferred<'a>) -> String {
        let value = self.show_value(value);
        match *source {
            Source::ExpectedType => {
                format!("{} would have to be {value}, from the type that is expected of the call", named(*param))
            }
            Source::Argument(span) => {
                format!("{} would have to be {value}, from {}", named(*param), self.argument(span))
            }
            Source::Declaration => format!("{} would have to be {value}, from its bound", named(*param)),
        }
    }

    pub(super) fn argument(&self, span: Span) -> String {
        self.expression(span).map_or_else(|| "an argument".into(), |text| format!("the argument {text}"))
    }

    fn expression(&self, span: Span) -> Option<String> {
        Some(self.text(span)).filter(|text| text.len() <= MAX_QUOTED && !text.contains('\n')).map(quoted)
    }

    /// Two applications of one type, with `…` for the arguments in which they agree.
    fn difference(&mut self, found: Ty<'a>, required: Ty<'a>) -> Option<[String; 2]> {
        let [found, required] = if found.head() == required.head() {
            [found, required]
        } else {
            [found, required].map(|it| self.judge.encoder.dealias(it))
        };
        if let (TyForm::Arrow(own, own_result), TyForm::Arrow(other, other_result)) = (found.form(), required.form()) {
            let [domains, results] = [(own, other), (own_result, other_result)]
                .map(|(a, b)| self.contrasted(&Value::proper(a), &Value::proper(b)));
            return Some([0, 1].map(|side| format!("{} => {}", domains[side], results[side])));
        }
        let head = found.head().filter(|&head| Some(head) == required.head())?;
        let ((_, own), (_, other)) = self.arguments(found).zip(self.arguments(required))?;
        let name = self
            .judge
            .encoder
            .symbol_of(head)
            .filter(|_| !matches!(self.origin(found), Some(Origin::Wildcard { .. })))?
            .name();
        let pairs: Vec<_> = own.iter().zip(&other).map(|(own, other)| self.contrasted(own, other)).collect();
        Some([0, 1].map(|side| {
            format!("{name}[{}]", pairs.iter().map(|pair| pair[side].as_str()).collect::<Vec<_>>().join(", "))
        }))
    }

    fn contrasted(&mut self, own: &Value<'a>, other: &Value<'a>) -> [String; 2] {
        match known(own).zip(known(other)) {
            Some((own, other)) if own == other => ["…".into(), "…".into()],
            types => types
                .filter(|_| own.as_operator().is_none())
                .and_then(|(own, other)| self.difference(own, other))
                .unwrap_or_else(|| [own, other].map(|value| scala::value(&self.judge.encoder, value))),
        }
    }

    fn retyping(&mut self, definition: Symbol<'a>, found: Ty<'a>) -> Option<Fix> {
        let written = definition.as_term()?.result.as_ref().filter(|ty| ty.is_written())?;
        let text = self.source_of(found).filter(|text| text != "Null")?;
        edits::replace(definition.unit, written.span, &text, &format!("give {} the type `{text}`", named(definition)))
    }
}
