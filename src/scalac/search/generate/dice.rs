//! Random choices that can be made again with a few differences.

use fastrand::Rng;

/// Two draws from the same dice agree, except where the noise of one of them strikes. Unrelated
/// types are hardly ever subtypes, so both sides of a question are drawn as such twins.
pub struct Dice {
    random: Rng,
    noise: Option<u64>,
}

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self { random: Rng::with_seed(seed), noise: None }
    }

    pub fn chance(&mut self, percent: u32) -> bool {
        self.random.u32(..100) < percent
    }

    /// Takes one step whatever the limit, and gives the same on every platform.
    pub fn below(&mut self, limit: usize) -> usize {
        (self.random.u64(..) % limit as u64) as usize
    }

    /// There must be an item.
    pub fn one_of<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len())]
    }

    pub fn pick<'i, T>(&mut self, items: &'i [T], suits: impl Fn(&T) -> bool) -> Option<&'i T> {
        let candidates: Vec<_> = items.iter().filter(|item| suits(item)).collect();
        candidates.get(self.below(candidates.len().max(1))).copied()
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        (1..items.len()).for_each(|last| items.swap(last, self.below(last + 1)));
    }

    /// Dice for one part, so that twins which differ there agree again after it.
    pub fn fork(&mut self) -> Self {
        let seed = self.random.u64(..);
        let struck = self.noise.map(|noise| seed ^ noise).filter(|struck| struck % 4 == 0);
        Self { random: Rng::with_seed(struck.unwrap_or(seed)), noise: self.noise }
    }

    /// Each differs from those before it, if a few tries can bring that about.
    pub fn twins<T: Clone + PartialEq, const N: usize>(&mut self, draw: impl Fn(&mut Self) -> T) -> [T; N] {
        let seed = self.random.u64(..);
        let mut drawn = vec![draw(&mut Self::new(seed))];
        while drawn.len() < N {
            let mut noisy = (0..8).map(|_| draw(&mut Self { noise: Some(self.random.u64(..)), ..Self::new(seed) }));
            let next = noisy.find(|next| !drawn.contains(next));
            drawn.push(next.unwrap_or_else(|| drawn[0].clone()));
        }
        std::array::from_fn(|index| drawn[index].clone())
    }
}
