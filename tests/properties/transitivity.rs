//! Two subtypings that hold never compose to one that fails.

use crate::generate::questions::Sort;
use crate::generate::{Setting, relatives};
use crate::seeds;
use crate::verdicts::{self, File, Verdict};

const PROGRAMS: u64 = 30;
const FAMILIES: usize = 3;
/// Of a family, each of which is compared with each other
const MOST_TYPES: usize = 4;
const LEAST_OF_EACH: usize = 20;

#[test]
fn two_holds_never_compose_to_a_fails() {
    let (mut met, mut chains, mut offences) = (Vec::new(), 0, Vec::new());
    for seed in seeds(60_000, PROGRAMS) {
        let mut setting = Setting::draw(seed, |_| true);
        let mut statements: Vec<_> = setting.lines.iter().map(|line| line.to_string().trim().to_owned()).collect();
        let declarations = statements.join("\n");
        // A declaration with an error promises nothing.
        if verdicts::of(&[vec![(0, declarations.clone())]]) == [Verdict::Fails] {
            continue;
        }
        let pairs: Vec<_> = (0..FAMILIES).flat_map(|_| pairs(&family(&mut setting))).collect();
        let asked =
            pairs.iter().enumerate().map(|(index, (sub, sup))| format!("def probe{index} = summon[{sub} <:< {sup}]"));
        statements.extend(asked);
        let file: File = statements.into_iter().enumerate().collect();
        let all = verdicts::of(&[file]);
        let answers = &all[setting.lines.len()..];
        let answered = || pairs.iter().zip(answers.iter().copied());
        let holding = || answered().filter(|&(_, verdict)| verdict == Verdict::Holds).map(|(pair, _)| pair);
        for ((a, b), (_, c)) in holding().flat_map(|ab| holding().filter(|bc| bc.0 == ab.1).map(move |bc| (ab, bc))) {
            let composed = answered().find(|((sub, sup), _)| sub == a && sup == c).map(|(_, verdict)| verdict);
            // `x.T` is below `C#T`, and what `x.T` is an alias of is not. Scala's subtyping is not transitive there.
            let composed = composed.filter(|_| !c.contains('#'));
            chains += usize::from(composed.is_some());
            if composed == Some(Verdict::Fails) {
                offences.push(format!("seed {seed}: {a} <: {b} <: {c}, but the ends fail, after\n{declarations}\n"));
            }
        }
        met.extend(answers);
    }
    assert!(offences.is_empty(), "{}", offences.join("\n"));
    assert!(chains >= LEAST_OF_EACH, "only {chains} pairs of subtypings could be composed");
    verdicts::assert_enough(&met, LEAST_OF_EACH);
}

fn family(setting: &mut Setting) -> Vec<String> {
    loop {
        if let Sort::Subtyping(family) = setting.question().sort {
            let types = relatives::draw(&mut setting.dice, &setting.scope, family);
            return types.iter().take(MOST_TYPES).map(ToString::to_string).collect();
        }
    }
}

fn pairs(types: &[String]) -> Vec<(String, String)> {
    let all = types.iter().flat_map(|sub| types.iter().map(|sup| (sub.clone(), sup.clone())));
    all.filter(|(sub, sup)| sub != sup).collect()
}
