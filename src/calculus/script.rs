//! Prints goals, with the bindings that they rest on, as a `.fomega` file that has the same verdicts.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::evident::Evident;
use super::notation::{Notation, quoted};
use super::{Goal, Judgment, Kind, Printer, Role, Store, Var};

/// One goal of a file. A comment may be any text.
pub enum Entry<'a> {
    Goal {
        comment: String,
        goal: Goal<'a>,
    },
    /// A goal that failed before it reached the calculus
    Fails {
        comment: String,
        why: String,
    },
    Unknown {
        comment: String,
        why: String,
    },
}

pub fn print_script<'a>(store: &Store<'a>, entries: &[Entry<'a>]) -> String {
    let goals =
        entries.iter().filter_map(|entry| if let Entry::Goal { goal, .. } = entry { Some(*goal) } else { None });
    let bindings = shared_bindings(&goals.collect::<Vec<_>>());
    let mut script = Script { store, printer: Printer::new(store), evident: Evident::new(store), text: String::new() };
    // Named first, so that no binder hides one, and so that a rule yields its name to a type.
    let (rules, types): (Vec<Var>, Vec<Var>) = bindings.iter().partition(|var| var.owner().is_some());
    for var in types.into_iter().chain(rules) {
        script.printer.var(var);
    }
    bindings.into_iter().for_each(|var| script.binding(var));
    entries.iter().for_each(|entry| script.entry(entry));
    script.text
}

/// The bindings to print before the goals. An assumption that nothing mentions is not among them,
/// since each goal states its own. A rule comes as early as its kind allows.
fn shared_bindings<'a>(goals: &[Goal<'a>]) -> Vec<Var<'a>> {
    let mut pending = Vec::new();
    for goal in goals {
        pending.extend(goal.judgment.free_vars());
        pending.extend(goal.context.assumptions().flat_map(|assumption| assumption.kind().free_vars()));
    }
    let mut mentions = FxHashMap::default();
    while let Some(var) = pending.pop() {
        mentions.entry(var).or_insert_with(|| {
            let mentioned: Vec<_> = var.kind().free_vars().into_iter().chain(var.owner()).collect();
            pending.extend(mentioned.iter().copied().chain(var.rules()));
            mentioned
        });
    }
    let mut bindings: Vec<_> = mentions.keys().copied().collect();
    bindings.sort_by_key(|var| var.number());

    // The rules of one owner keep their order, which is the order in which a search tries them.
    let (mut places, mut last_rules) = (FxHashMap::default(), FxHashMap::default());
    for &var in &bindings {
        let place = var.owner().map_or(var.number(), |owner| {
            let last = last_rules.entry(owner).or_insert(0);
            *last = mentions[&var].iter().map(|other| places[other]).fold(*last, u32::max);
            *last
        });
        places.insert(var, place);
    }
    bindings.sort_by_key(|var| places[var]);
    bindings
}

struct Script<'s, 'a> {
    store: &'s Store<'a>,
    printer: Printer<'s, 'a>,
    evident: Evident<'s, 'a>,
    text: String,
}

impl<'a> Script<'_, 'a> {
    fn binding(&mut self, var: Var<'a>) {
        let (name, kind) = (self.printer.var(var), var.kind());
        let line = match (var.owner(), var.role()) {
            (Some(of), _) => {
                self.evident.learn(var);
                format!("rule {name} of {} : {}", self.printer.var(of), self.printer.kind(kind))
            }
            (None, Role::Computed) => format!("computed {name} : {}", self.printer.kind(kind)),
            (None, Role::Opaque) => format!("opaque {name} : {}", self.printer.kind(kind)),
            (None, Role::Plain) if kind.states_inequation() || !self.evident.is_formed(kind) => {
                format!("declare {name} : {}", self.printer.kind(kind))
            }
            (None, Role::Plain) if var.is_alias() => {
                format!("type {name} = {}", self.printer.ty(self.store.least(kind)))
            }
            (None, Role::Plain) => format!("type {name} : {}", self.printer.kind(kind)),
        };
        let _ = writeln!(self.text, "{line}");
    }

    fn entry(&mut self, entry: &Entry<'a>) {
        let (Entry::Goal { comment, .. } | Entry::Fails { comment, .. } | Entry::Unknown { comment, .. }) = entry;
        if !self.text.is_empty() {
            self.text.push('\n');
        }
        for line in comment.lines() {
            let _ = writeln!(self.text, "// {}", line.replace(char::is_control, " ").trim_end());
        }
        let lines = match entry {
            Entry::Goal { goal, .. } => self.goal(*goal),
            Entry::Fails { why, .. } => format!("refuted {}", quoted(why)),
            Entry::Unknown { why, .. } => format!("unknown {}", quoted(why)),
        };
        let _ = writeln!(self.text, "{lines}");
    }

    fn goal(&mut self, goal: Goal<'a>) -> String {
        let statement = self.statement(goal.judgment);
        let assumptions: Vec<_> = goal.context.assumptions().collect();
        if assumptions.is_empty() {
            return statement;
        }
        let mut block = "{\n".to_owned();
        for assumption in assumptions.into_iter().rev() {
            // The original may be bound outside, and must stay visible.
            let name = Notation::Fomega.name(&self.printer.fresh_name(assumption.name()));
            let keyword = if self.evident.is_formed(assumption.kind()) { "type" } else { "assume" };
            let _ = writeln!(block, "  {keyword} {name} : {}", self.printer.kind(assumption.kind()));
        }
        format!("{block}  {statement}\n}}")
    }

    fn statement(&mut self, judgment: Judgment<'a>) -> String {
        let it = &mut self.printer;
        match judgment {
            Judgment::Checks(ty, kind) => format!("kind {} : {}", it.ty(ty), it.kind(kind)),
            Judgment::Synthesizes(ty) | Judgment::Neutral(ty, _) => format!("kind {}", it.ty(ty)),
            Judgment::Subtype(sub, sup) => format!("subtype {} <= {}", it.ty(sub), it.ty(sup)),
            Judgment::SubtypeAt(sub, sup, kind) => format!("subtype {} <= {}{}", it.ty(sub), it.ty(sup), at(it, kind)),
            Judgment::Equal(left, right, kind) => format!("equal {} = {}{}", it.ty(left), it.ty(right), at(it, kind)),
            Judgment::Subkind(sub, sup) => format!("subkind {} <= {}", it.kind(sub), it.kind(sup)),
            Judgment::WellFormed(kind) => format!("subkind {0} <= {0}", it.kind(kind)),
            Judgment::KindEqual(left, right) => format!("equal {} = {}", it.kind(left), it.kind(right)),
            Judgment::Spine(..) | Judgment::SpineEqual(..) => unreachable!("a judgment with an output is no goal"),
        }
    }
}

fn at<'a>(printer: &mut Printer<'_, 'a>, kind: Kind<'a>) -> String {
    if kind.is_star() { String::new() } else { format!(" : {}", printer.kind(kind)) }
}
