//! Draws small higher-kinded programs from a seed. Knows their shapes, and leaves their bounds to chance.
//!
//! A program is a few declarations, one to a line, and then a probe: an application, a subtyping, an
//! override or a variance. Arities are always right, so that what is tested is the bounds.

use super::sketch::{Role, Sketch, sketch};

/// What every program may use.
pub const BASE: &str = "trait Animal\ntrait Dog extends Animal\ntrait Puppy extends Dog\ntrait Cat extends Animal\n";
const BASE_TYPES: [&str; 12] =
    ["Animal", "Animal", "Animal", "Dog", "Dog", "Dog", "Dog", "Puppy", "Puppy", "Cat", "Any", "Nothing"];

/// The parameters of an operator. A proper type has none.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
struct Shape(Vec<Shape>);

#[derive(Clone)]
struct Binder {
    name: String,
    shape: Shape,
    is_class: bool,
}

/// Two draws from the same dice agree, except where the noise of one of them strikes. Unrelated
/// types are hardly ever subtypes, so both sides of a probe are drawn as such twins.
#[derive(Clone)]
struct Dice {
    random: fastrand::Rng,
    noise: Option<u64>,
}

/// `holds` says whether scalacore accepts a program. Declarations are drawn again until it does, and half of the probes.
pub fn program(seed: u64, holds: impl Fn(&Sketch) -> bool) -> Sketch {
    let mut dice = Dice { random: fastrand::Rng::with_seed(seed), noise: None };
    let (mut lines, mut scope) = (Vec::new(), Vec::new());
    let with =
        |lines: &[Sketch], line: &Sketch| Sketch::Group(Role::Fixed, [lines, std::slice::from_ref(line)].concat());
    for order in [1, 1, 2, dice.random.usize(1..=3)] {
        let mut draws = std::iter::repeat_with(|| dice.declaration(order, &scope)).take(6);
        if let Some((line, binder)) = draws.find(|(line, _)| holds(&with(&lines, line))) {
            lines.push(line);
            scope.push(binder);
        }
    }
    let (form, tries) = (dice.random.usize(..8), if dice.random.bool() { 8 } else { 0 });
    let mut draws = std::iter::repeat_with(|| with(&lines, &dice.probe(form, &scope)));
    let found = draws.by_ref().take(tries).find(|program| holds(program));
    found.or_else(|| draws.next()).expect("there is always another draw")
}

impl Dice {
    fn declaration(&mut self, order: usize, scope: &[Binder]) -> (Sketch, Binder) {
        let (shape, is_class) = (self.shape(order), self.random.bool());
        let name = format!("{}{}", if is_class { "C" } else { "M" }, scope.len());
        let (params, inner) = self.params(&shape, scope, true);
        let line = if is_class {
            let parent = self.pick(scope, |binder| binder.is_class).filter(|_| self.chance(40));
            let parent = parent.map(|parent| self.application(parent, &inner, 1, false));
            sketch!(Optional: "  trait ", &*name, params, optional(" extends ", parent), "\n")
        } else {
            sketch!(Optional: "  type ", &*name, params, self.definition(&inner), "\n")
        };
        (line, Binder { name, shape, is_class })
    }

    fn probe(&mut self, form: usize, scope: &[Binder]) -> Sketch {
        let order = self.random.usize(1..=2);
        let shape = self.shape(order);
        let (params, inner) = self.params(&shape, scope, form >= 6);
        match form {
            0 | 1 => {
                sketch!(Fixed: "  def probe", sketch!(Optional: params), "(x: ", self.applied(&inner, 2), "): Unit\n")
            }
            2 | 3 => {
                let (sub, sup) = self.twins(|dice| dice.applied(&inner, 2));
                let relation = if self.chance(20) { " =:= " } else { " <:< " };
                sketch!(Fixed: "  def probe", sketch!(Optional: params), " = summon[", sub, relation, sup, "]\n")
            }
            4 | 5 => self.overriding(&shape, scope),
            6 => sketch!(Fixed: "  type Probe", params, " = ", self.applied(&inner, 2), "\n"),
            _ => {
                let (before, after) =
                    [("def get: ", ""), ("def put(x: ", "): Unit"), ("def wide[B >: ", "]: B")][self.random.usize(..3)];
                sketch!(Fixed: "  trait Probe", params, " { ", before, self.applied(&inner, 2), after, " }\n")
            }
        }
    }

    fn overriding(&mut self, shape: &Shape, scope: &[Binder]) -> Sketch {
        let (is_method, is_mixin) = (self.chance(25), self.chance(15));
        let (parent, child) = self.twins(|dice| {
            let (params, inner) = dice.params(shape, scope, !is_method);
            if is_method {
                sketch!(Fixed: "def m", params, ": Unit")
            } else {
                sketch!(Fixed: "type T", params, dice.fork().definition(&inner))
            }
        });
        let rest = if is_mixin && !is_method {
            sketch!(Fixed: "  trait Other { ", child, " }\n  trait Probe extends Parent, Other\n")
        } else {
            sketch!(Fixed: "  trait Probe extends Parent { override ", child, " }\n")
        };
        sketch!(Fixed: "  trait Parent { ", parent, " }\n", rest)
    }

    /// The right side of a type member.
    fn definition(&mut self, scope: &[Binder]) -> Sketch {
        if self.random.bool() { sketch!(Fixed: " = ", self.proper(scope, 2)) } else { self.bounds(scope, 1, 55) }
    }

    fn shape(&mut self, order: usize) -> Shape {
        let Some(below) = order.checked_sub(1) else { return Shape::default() };
        let mut params = vec![self.shape(below)];
        if self.chance(25) {
            params.insert(self.random.usize(..2), Shape::default());
        }
        Shape(params)
    }

    /// A clause, and the scope inside it.
    fn params(&mut self, shape: &Shape, scope: &[Binder], may_vary: bool) -> (Sketch, Vec<Binder>) {
        let (mut params, mut scope) = (Vec::new(), scope.to_vec());
        for shape in &shape.0 {
            let name = format!("{}{}", if shape.0.is_empty() { "X" } else { "F" }, scope.len());
            let binder = Binder { name, shape: shape.clone(), is_class: false };
            let variance = ["+", "-", "", "", ""][self.fork().random.usize(..5)];
            let variance = sketch!(Optional: if may_vary { variance } else { "" });
            // The parameter is in scope in its own clause, so that no name is used twice, but is not drawn from.
            let unusable = Binder { name: String::new(), ..binder.clone() };
            let (own, inner) = self.params(shape, &[&scope[..], &[unusable]].concat(), true);
            let mut dice = self.fork();
            let bounds = match dice.pick(&scope, |class| class.is_class && class.shape.0 == std::slice::from_ref(shape))
            {
                Some(class) if dice.chance(10) => sketch!(Optional: " <: ", &*class.name, "[", &*binder.name, "]"),
                _ => dice.bounds(&inner, 1, 40),
            };
            params.push(sketch!(Fixed: variance, &*binder.name, own, bounds));
            scope.push(binder);
        }
        (bracketed(params), scope)
    }

    fn bounds(&mut self, scope: &[Binder], depth: usize, percent: u32) -> Sketch {
        let mut bound = |percent| {
            let mut dice = self.fork();
            let depth = if dice.chance(30) { depth } else { 0 };
            dice.chance(percent).then(|| dice.proper(scope, depth))
        };
        let (mut lower, upper) = (bound(percent / 2), bound(percent));
        // Two bounds drawn apart mostly cross, and then prove anything. That is worth a few programs only.
        if self.fork().chance(85)
            && let (Some(lower), Some(upper)) = (&mut lower, &upper)
        {
            *lower = sketch!(Type: "(", lower.clone(), " & ", upper.clone(), ")");
        }
        sketch!(Fixed: optional(" >: ", lower), optional(" <: ", upper))
    }

    fn proper(&mut self, scope: &[Binder], depth: usize) -> Sketch {
        let mut dice = self.fork();
        let variable = dice.pick(scope, |binder| binder.shape.0.is_empty());
        match (dice.random.usize(..if depth == 0 { 4 } else { 10 }), variable) {
            (0 | 1, Some(variable)) => sketch!(Type: &*variable.name),
            (0..4, _) => sketch!(Type: BASE_TYPES[dice.random.usize(..BASE_TYPES.len())]),
            (4..8, _) => dice.applied(scope, depth),
            _ => {
                let operator = [" & ", " | ", " => "][dice.random.usize(..3)];
                sketch!(Type: "(", dice.proper(scope, depth - 1), operator, dice.proper(scope, depth - 1), ")")
            }
        }
    }

    fn applied(&mut self, scope: &[Binder], depth: usize) -> Sketch {
        match self.pick(scope, |binder| !binder.shape.0.is_empty()) {
            Some(operator) => self.application(operator, scope, depth, operator.is_class),
            None => sketch!(Type: "List[", self.proper(scope, depth - 1), "]"),
        }
    }

    fn application(&mut self, operator: &Binder, scope: &[Binder], depth: usize, may_be_wild: bool) -> Sketch {
        let arguments = operator.shape.0.iter().map(|shape| self.fork().argument(shape, scope, depth - 1, may_be_wild));
        sketch!(Type: &*operator.name, bracketed(arguments.collect()))
    }

    fn argument(&mut self, shape: &Shape, scope: &[Binder], depth: usize, may_be_wild: bool) -> Sketch {
        if shape.0.is_empty() {
            let is_wild = may_be_wild && self.chance(15);
            return if is_wild { sketch!(Type: "?", self.bounds(scope, 0, 60)) } else { self.proper(scope, depth) };
        }
        match self.pick(scope, |binder| binder.shape == *shape) {
            Some(operator) if self.chance(60) => sketch!(Fixed: &*operator.name),
            _ => {
                // Without this, the bounds of lambdas would nest without end.
                let plain: Vec<_> = scope.iter().map(Binder::hidden_if_higher).collect();
                let (params, mut inner) = self.params(shape, &plain, false);
                inner[..scope.len()].clone_from_slice(scope);
                sketch!(Fixed: params, " =>> ", self.proper(&inner, depth))
            }
        }
    }

    fn pick<'s>(&mut self, scope: &'s [Binder], suits: impl Fn(&Binder) -> bool) -> Option<&'s Binder> {
        let candidates: Vec<_> = scope.iter().filter(|binder| !binder.name.is_empty() && suits(binder)).collect();
        self.fork_exactly().choice(candidates)
    }

    fn chance(&mut self, percent: u32) -> bool {
        self.random.u32(..100) < percent
    }

    /// Dice for one part, so that twins which differ there agree again after it.
    fn fork(&mut self) -> Self {
        let seed = self.random.u64(..);
        let struck = self.noise.map(|noise| seed ^ noise).filter(|struck| struck % 4 == 0);
        Self { random: fastrand::Rng::with_seed(struck.unwrap_or(seed)), noise: self.noise }
    }

    fn fork_exactly(&mut self) -> fastrand::Rng {
        fastrand::Rng::with_seed(self.random.u64(..))
    }

    fn twins(&mut self, draw: impl Fn(&mut Self) -> Sketch) -> (Sketch, Sketch) {
        let random = self.fork_exactly();
        let first = draw(&mut Self { random: random.clone(), noise: None });
        let noisy = (0..8).map(|_| draw(&mut Self { random: random.clone(), noise: Some(self.random.u64(..)) }));
        let second = noisy.into_iter().find(|second| *second != first);
        (first.clone(), second.unwrap_or(first))
    }
}

impl Binder {
    fn hidden_if_higher(&self) -> Self {
        let is_higher = self.shape.0.iter().any(|param| !param.0.is_empty());
        Self { name: if is_higher { String::new() } else { self.name.clone() }, ..self.clone() }
    }
}

fn optional(prefix: &str, part: Option<Sketch>) -> Sketch {
    part.map_or("".into(), |part| sketch!(Optional: prefix, part))
}

/// Nothing, if there are no items.
fn bracketed(items: Vec<Sketch>) -> Sketch {
    let close = if items.is_empty() { "" } else { "]" };
    let separators = std::iter::once("[").chain(std::iter::repeat(", "));
    let parts = separators.zip(items).flat_map(|(separator, item)| [separator.into(), item]);
    Sketch::Group(Role::Fixed, parts.chain([close.into()]).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::syntax;

    #[test]
    fn programs_follow_from_their_seed_and_parse() {
        let texts: Vec<_> = (0..200).map(|seed| program(seed, |_| true).to_string()).collect();
        assert_eq!(texts[7], program(7, |_| true).to_string());
        for text in &texts {
            let tree = syntax::parse(&format!("trait Case:\n{text}")).unwrap();
            assert_eq!(tree.faults, [], "{text}");
        }
        for feature in ["=>>", "?", " & ", " | ", "[+", "<:<", "override type", "override def", "Parent, Other"] {
            assert!(texts.iter().any(|text| text.contains(feature)), "{feature}");
        }
    }
}
