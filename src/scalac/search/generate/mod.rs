//! Draws small programs from a seed. Knows their shapes, leaves their bounds to chance, and knows nothing of the checker.
//!
//! A program is a few declarations and then a question about them, one statement to a line. It is legal both as the
//! body of a trait and as a file. Names, arities and access are always right, so that only types are in doubt.

mod declarations;
mod dice;
mod inheritance;
mod matches;
mod members;
mod operations;
pub mod questions;
pub mod relatives;
mod scope;
mod types;

use self::declarations::Declare;
use self::dice::Dice;
use self::questions::Question;
use self::scope::Scope;
use super::sketch::{Role, Sketch, sketch};

/// What every program may use.
pub const BASE: &str = "trait Animal\ntrait Dog extends Animal\ntrait Puppy extends Dog\ntrait Cat extends Animal\n";

pub struct Program {
    /// What its question is about, such as `refinements`
    pub subject: &'static str,
    /// How many lines come before the question
    pub declarations: usize,
    /// A group of lines
    pub sketch: Sketch,
}

/// Some declarations, about which questions can be drawn.
pub struct Setting {
    pub lines: Vec<Sketch>,
    pub scope: Scope,
    pub dice: Dice,
    questions: &'static [Question],
}

const DRAWS_OF_A_DECLARATION: usize = 6;
const DRAWS_OF_A_QUESTION: usize = 4;

/// `holds` says whether scalacore accepts a program. Declarations are drawn again until it does, and a third of the questions.
pub fn program(seed: u64, holds: impl Fn(&Sketch) -> bool) -> Program {
    let mut setting = Setting::draw(seed, &holds);
    let question = setting.question();
    let tries = if setting.dice.chance(33) { DRAWS_OF_A_QUESTION } else { 0 };
    let mut draws = std::iter::repeat_with(|| {
        let asked = setting.ask(question, "");
        followed_by(&setting.lines, asked)
    });
    let found = draws.by_ref().take(tries).find(&holds);
    let sketch = found.or_else(|| draws.next()).expect("there is always another draw");
    Program { subject: question.subject, declarations: setting.lines.len(), sketch }
}

impl Setting {
    pub fn draw(seed: u64, holds: impl Fn(&Sketch) -> bool) -> Self {
        let mut dice = Dice::new(seed);
        // With all sorts of declaration in one program, a question would seldom meet the same one twice.
        let (plan, questions): (&[Declare], _) = match dice.below(10) {
            0..3 => (&declarations::OPERATORS, &questions::ON_OPERATORS[..]),
            3..6 => (&declarations::MEMBERS, &questions::ON_MEMBERS[..]),
            6..8 => (&declarations::PARENTS, &questions::ON_PARENTS[..]),
            _ => (&declarations::SCRUTINEES, &questions::ON_COMPUTED_TYPES[..]),
        };
        let (mut lines, mut scope) = (Vec::new(), Scope::default());
        for declare in plan {
            let draw = || {
                let mut scope = scope.clone();
                (line(declare(&mut dice, &mut scope)), scope)
            };
            let mut draws = std::iter::repeat_with(draw).take(DRAWS_OF_A_DECLARATION);
            if let Some((line, wider)) = draws.find(|(line, _)| holds(&followed_by(&lines, vec![line.clone()]))) {
                lines.push(line);
                scope = wider;
            }
        }
        Self { lines, scope, dice, questions }
    }

    pub fn question(&mut self) -> Question {
        self.dice.one_of(self.questions)
    }

    /// The lines of a question. What they declare has a name that ends in `suffix`.
    pub fn ask(&mut self, question: Question, suffix: &str) -> Vec<Sketch> {
        question.draw(&mut self.dice, &self.scope, suffix).into_iter().map(line).collect()
    }
}

fn line(statement: Sketch) -> Sketch {
    sketch!(Optional: "  ", statement, "\n")
}

fn followed_by(lines: &[Sketch], more: Vec<Sketch>) -> Sketch {
    Sketch::Group(Role::Fixed, lines.iter().cloned().chain(more).collect())
}
