//! Writes the definition of a member that a class lacks, with its signature as that class sees it.

use crate::calculus::Ty;
use crate::encode::{Encoder, Env, Value};
use crate::explain::wording::scala;
use crate::symbols::{ClauseKind, Flags, Symbol, TermForm, Type, TypeKind};

/// `def map[A, B](fa: List[A])(f: A => B): List[B] = ???`. There is none for a given or an extension.
pub fn stub<'a>(encoder: &mut Encoder<'_, 'a>, this: Ty<'a>, member: Symbol<'a>) -> Option<String> {
    let term = member.as_term().filter(|_| !member.is(Flags::GIVEN))?;
    let keyword = match term.form {
        TermForm::Val => "val",
        TermForm::Var => "var",
        TermForm::Def => "def",
        TermForm::Extension { .. } | TermForm::Param => return None,
    };
    let implicit = if member.is(Flags::IMPLICIT) { "implicit " } else { "" };
    let (mut env, mut text) =
        (encoder.seen_from(Some(this), member), format!("{implicit}{keyword} {}", spelled(member)));
    for (id, clause) in member.clauses() {
        let params = clause.params.iter().map(|&param| member.sibling(param));
        if clause.kind == ClauseKind::Types {
            let supposed = encoder.suppose_clause(&env, id);
            env = supposed.env;
            let list = params.zip(&supposed.values).map(|(param, value)| type_parameter(encoder, &env, param, value));
            text += &format!("[{}]", list.collect::<Option<Vec<_>>>()?.join(", "));
            continue;
        }
        let is_using = member.unit.source.slice(clause.span).contains("using ");
        let list = params.map(|param| {
            let ty = shown(encoder, &env, param.as_term()?.result.as_ref()?);
            Some(if param.name().is_empty() { ty } else { format!("{}: {ty}", spelled(param)) })
        });
        let lead = match clause.kind {
            ClauseKind::Implicits if is_using => "using ",
            ClauseKind::Implicits => "implicit ",
            _ => "",
        };
        text += &format!("({lead}{})", list.collect::<Option<Vec<_>>>()?.join(", "));
    }
    let space = if text.ends_with(|last: char| last.is_alphanumeric() || ")]`".contains(last)) { "" } else { " " };
    Some(format!("{text}{space}: {} = ???", shown(encoder, &env, term.result.as_ref()?)))
}

fn type_parameter<'a>(
    encoder: &mut Encoder<'_, 'a>,
    env: &Env<'a>,
    param: Symbol<'a>,
    value: &Value<'a>,
) -> Option<String> {
    let &Value::Known { ty, .. } = value else { return None };
    let mut text = scala::binding(encoder, encoder.as_variable(ty)?);
    for bound in &param.as_type()?.context_bounds {
        text += &format!(": {}", shown(encoder, env, bound));
    }
    Some(text)
}

fn shown<'a>(encoder: &mut Encoder<'_, 'a>, env: &Env<'a>, written: &'a Type) -> String {
    if let TypeKind::Repeated(element) = &written.kind {
        let element = shown(encoder, env, element);
        return if element.contains(' ') { format!("({element})*") } else { element + "*" };
    }
    let value = encoder.encode(env, written);
    scala::value(encoder, &value)
}

/// A name with the backquotes that it is declared with.
fn spelled(symbol: Symbol<'_>) -> &str {
    Some(symbol.unit.source.slice(symbol.def().name.span)).filter(|it| it.starts_with('`')).unwrap_or(symbol.name())
}
