//! Lays a derivation out as trees under the paper's rule names, as text or as LaTeX.
//!
//! A derivation is a graph. A step that several others rest on is shown once, under a number.
//! Contexts are left out: a step that binds a variable says so beside its rule.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::notation::Notation;
use super::{Derivation, Printer, Store, Typing, TypingRule};

/// How many steps are shown. A wide one counts as several.
const MAX_STEPS: usize = 2_000;

/// From so many bytes on, a conclusion is wide.
const WIDE: usize = 160;

/// How much [work](Store::work) may go into showing them. Each binder that is printed must be opened.
const MAX_WORK: u64 = 500_000;

/// How many bytes of a kind or type are shown.
const MAX_WIDTH: usize = 400;

/// A step of any derivation.
pub trait Proof<'a>: Copy + Eq + std::hash::Hash {
    fn rule_name(self) -> &'static str;

    fn premises(self) -> Vec<Self>;

    fn print_conclusion(self, printer: &mut Printer<'_, 'a>) -> String;

    /// The binding under which its last premise stands.
    fn print_binding(self, printer: &mut Printer<'_, 'a>) -> Option<String>;
}

/// An indented tree, with each conclusion above its premises.
pub fn derivation_text<'a>(store: &Store<'a>, derivation: impl Proof<'a>) -> String {
    let mut text = String::new();
    for (number, tree) in Layout::trees(Printer::with(store, Notation::Fomega, MAX_WIDTH), derivation, 24) {
        if let Some(number) = number {
            let _ = write!(text, "\n({number})\n");
        }
        tree.write_text(&mut text, "", "");
    }
    text
}

/// Trees for the `bussproofs` package.
pub fn derivation_latex<'a>(store: &Store<'a>, derivation: impl Proof<'a>) -> String {
    let mut text = String::new();
    for (number, tree) in Layout::trees(Printer::with(store, Notation::Latex, MAX_WIDTH), derivation, 2) {
        if let Some(number) = number {
            let _ = writeln!(text, r"\[\mathcal{{D}}_{{{number}}}\]");
        }
        text.push_str("\\begin{prooftree}\n");
        tree.write_latex(&mut text);
        text.push_str("\\end{prooftree}\n");
    }
    text
}

/// One document, with a page for each title and its [trees](derivation_latex).
pub fn latex_document<'t>(goals: impl Iterator<Item = (String, &'t str)>) -> String {
    let mut text = "\\documentclass{article}\n\\usepackage[paperwidth=200cm,margin=1cm]{geometry}\n\
                    \\usepackage{amssymb,bussproofs}\n\\begin{document}\n"
        .to_owned();
    for (title, trees) in goals {
        let _ = write!(text, "\\section*{{{}}}\n{trees}\\clearpage\n", Notation::Latex.name(&title));
    }
    text + "\\end{document}\n"
}

struct Tree {
    conclusion: String,
    ground: Ground,
}

enum Ground {
    Rule {
        name: &'static str,
        binding: Option<String>,
        premises: Vec<Tree>,
    },
    /// The tree with this number
    Elsewhere(usize),
    /// Beyond the limits
    LeftOut,
}

struct Layout<'s, 'a, P> {
    printer: Printer<'s, 'a>,
    /// How many steps have each step as a premise
    uses: FxHashMap<P, usize>,
    numbers: FxHashMap<P, usize>,
    numbered: Vec<P>,
    steps_left: usize,
    deadline: u64,
}

impl<'s, 'a, P: Proof<'a>> Layout<'s, 'a, P> {
    /// The root's tree and then the numbered ones, none of them higher than `height`.
    fn trees(printer: Printer<'s, 'a>, root: P, height: usize) -> Vec<(Option<usize>, Tree)> {
        let (mut uses, mut pending) = (FxHashMap::default(), vec![root]);
        while let Some(step) = pending.pop() {
            let count = uses.entry(step).or_insert(0);
            *count += 1;
            if *count == 1 {
                pending.extend(step.premises());
            }
        }
        let deadline = printer.store.work() + MAX_WORK;
        let mut layout = Self {
            printer,
            uses,
            numbers: FxHashMap::default(),
            numbered: Vec::new(),
            steps_left: MAX_STEPS,
            deadline,
        };
        let mut trees = vec![(None, layout.tree(root, height))];
        while let Some(&step) = layout.numbered.get(trees.len() - 1) {
            trees.push((Some(trees.len()), layout.tree(step, height)));
        }
        trees
    }

    fn tree(&mut self, step: P, height: usize) -> Tree {
        let conclusion = step.print_conclusion(&mut self.printer);
        if self.steps_left == 0 || self.printer.store.work() > self.deadline {
            return Tree { conclusion, ground: Ground::LeftOut };
        }
        self.steps_left = self.steps_left.saturating_sub(1 + (conclusion.len() / WIDE).pow(2));
        let binding = step.print_binding(&mut self.printer);
        let premises = step.premises().into_iter().map(|premise| self.premise(premise, height)).collect();
        Tree { conclusion, ground: Ground::Rule { name: step.rule_name(), binding, premises } }
    }

    fn premise(&mut self, step: P, height: usize) -> Tree {
        if step.premises().is_empty() || self.uses[&step] == 1 && height > 0 {
            return self.tree(step, height.saturating_sub(1));
        }
        let number = *self.numbers.entry(step).or_insert_with(|| {
            self.numbered.push(step);
            self.numbered.len()
        });
        Tree { conclusion: step.print_conclusion(&mut self.printer), ground: Ground::Elsewhere(number) }
    }
}

impl Tree {
    fn write_text(&self, text: &mut String, branch: &str, indent: &str) {
        let (ground, premises) = match &self.ground {
            Ground::Rule { name, binding: None, premises } => (format!("[{name}]"), &premises[..]),
            Ground::Rule { name, binding: Some(it), premises } => (format!("[{name}, with {it}]"), &premises[..]),
            Ground::Elsewhere(number) => (format!("see ({number})"), &[][..]),
            Ground::LeftOut => ("(not shown)".to_owned(), &[][..]),
        };
        let _ = writeln!(text, "{branch}{}   {ground}", self.conclusion);
        for (place, premise) in premises.iter().enumerate() {
            let (branch, below) = if place + 1 == premises.len() { ("└ ", "  ") } else { ("├ ", "│ ") };
            premise.write_text(text, &format!("{indent}{branch}"), &format!("{indent}{below}"));
        }
    }

    fn write_latex(&self, text: &mut String) {
        let mut arity = 1;
        let _ = match &self.ground {
            Ground::Rule { name, binding, premises } => {
                if premises.is_empty() {
                    text.push_str("\\AxiomC{}\n");
                }
                premises.iter().for_each(|premise| premise.write_latex(text));
                arity = premises.len().max(1);
                let binding = binding.as_ref().map(|binding| format!(", ${binding}$")).unwrap_or_default();
                writeln!(text, r"\RightLabel{{\scriptsize\textsc{{{name}}}{binding}}}")
            }
            Ground::Elsewhere(number) => writeln!(text, r"\AxiomC{{$\mathcal{{D}}_{{{number}}}$}}\noLine"),
            Ground::LeftOut => writeln!(text, r"\AxiomC{{$\vdots$}}\noLine"),
        };
        let inference = ["Unary", "Binary", "Trinary", "Quaternary"][arity - 1];
        let _ = writeln!(text, r"\{inference}InfC{{${}$}}", self.conclusion);
    }
}

impl<'a> Proof<'a> for Derivation<'a> {
    fn rule_name(self) -> &'static str {
        self.rule().name()
    }

    fn premises(self) -> Vec<Self> {
        self.rule().premises()
    }

    fn print_conclusion(self, printer: &mut Printer<'_, 'a>) -> String {
        printer.judgment(self.conclusion())
    }

    fn print_binding(self, printer: &mut Printer<'_, 'a>) -> Option<String> {
        self.rule().bound_var().map(|var| format!("{} : {}", printer.var(var), printer.kind(var.kind())))
    }
}

/// A step of a typing derivation, some of whose premises are about types alone.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum TypingProof<'a> {
    Term(Typing<'a>),
    Type(Derivation<'a>),
}

impl<'a> Proof<'a> for TypingProof<'a> {
    fn rule_name(self) -> &'static str {
        match self {
            Self::Term(typing) => typing.rule().name(),
            Self::Type(derivation) => derivation.rule_name(),
        }
    }

    fn premises(self) -> Vec<Self> {
        use TypingProof::{Term, Type};
        match self {
            Type(derivation) => derivation.premises().into_iter().map(Type).collect(),
            Term(typing) => match typing.rule() {
                TypingRule::Var => vec![],
                TypingRule::Abs { domain, codomain, body, .. } => vec![Type(domain), Type(codomain), Term(body)],
                TypingRule::App { function, arg } => vec![Term(function), Term(arg)],
                TypingRule::TAbs { domain, body, .. } => vec![Type(domain), Term(body)],
                TypingRule::TApp { function, arg_fits } => vec![Term(function), Type(arg_fits)],
                TypingRule::Sub { typing, subtyping } => vec![Term(typing), Type(subtyping)],
            },
        }
    }

    fn print_conclusion(self, printer: &mut Printer<'_, 'a>) -> String {
        match self {
            Self::Term(typing) => format!("{} : {}", printer.term(typing.term()), printer.ty(typing.ty())),
            Self::Type(derivation) => derivation.print_conclusion(printer),
        }
    }

    fn print_binding(self, printer: &mut Printer<'_, 'a>) -> Option<String> {
        match self {
            Self::Type(derivation) => derivation.print_binding(printer),
            Self::Term(typing) => match typing.rule() {
                TypingRule::Abs { var, .. } => Some(format!("{} : {}", printer.term_var(var), printer.ty(var.ty()))),
                TypingRule::TAbs { var, .. } => Some(format!("{} : {}", printer.var(var), printer.kind(var.kind()))),
                _ => None,
            },
        }
    }
}
