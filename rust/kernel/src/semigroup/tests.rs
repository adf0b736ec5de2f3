use super::*;
use crate::testing::random_vectors;

#[test]
fn agrees_with_completion() {
    let (ctx, mut rng) = (Context::new(), fastrand::Rng::with_seed(1));
    for round in 0..600 {
        let (count, width) = (rng.usize(1..7), rng.usize(1..4));
        let generators = random_vectors(&mut rng, count, width, -(round % 2)..=4);
        let element = random_vectors(&mut rng, 1, width, 0..=12).remove(0);
        let matrix = Matrix::from_vectors(&ctx, width, &generators).unwrap();
        let semigroup = Semigroup::new(&ctx, &matrix).unwrap();
        let expected = minimal_solutions(&ctx, &generators, &element).unwrap();
        assert_eq!(semigroup.factorizations(&ctx, &element).unwrap(), expected);
        assert_eq!(semigroup.contains(&ctx, &element).unwrap(), !expected.is_empty());
    }
}
