use super::*;
use crate::Context;
use crate::arith::vector;
use crate::testing::random_vectors;
use fastrand::Rng;

#[test]
fn the_kernel_holds_exactly_the_relations() {
    let (ctx, mut rng) = (Context::new(), Rng::with_seed(2));
    for _ in 0..200 {
        let (count, width) = (rng.usize(1..6), rng.usize(1..4));
        let generators = random_vectors(&mut rng, count, width, -3..=3);
        let relations = Relations::new(&ctx, &generators).unwrap();
        assert_eq!(relations.kernel.rank() + relations.group.rank(), count);
        for x in random_vectors(&mut rng, 60, count, -2..=2) {
            let image = vector::combination(&x, &generators, width);
            assert_eq!(relations.kernel.coordinates(&x).is_some(), vector::is_zero(&image));
            let preimage = relations.solve(&image).unwrap();
            assert_eq!(vector::combination(&preimage, &generators, width), image);
        }
    }
}

#[test]
fn reduction_keeps_the_lattice_and_finds_a_short_vector() {
    let (ctx, mut rng) = (Context::new(), Rng::with_seed(3));
    for _ in 0..100 {
        let rank = rng.usize(1..6);
        let short = random_vectors(&mut rng, rank, 6, -50..=50);
        let echelon = Echelon::new(&ctx, short.clone()).unwrap();
        let mut basis = echelon.rows.clone();
        lll(&ctx, &mut basis, None).unwrap();
        let bound = short.iter().map(|row| vector::dot(row, row)).min().unwrap();
        assert!(vector::dot(&basis[0], &basis[0]) <= bound * crate::Integer::from(1 << rank));
        assert_eq!(Echelon::new(&ctx, basis).unwrap().rows, echelon.rows);
    }
}
