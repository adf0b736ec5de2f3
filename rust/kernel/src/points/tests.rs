use super::*;
use crate::arith::{Integer, vector};
use crate::control::{Tuning, Width};
use crate::lattice::Echelon;
use crate::testing::random_vectors;

const SIDE: i64 = 5;

/// A box cut by random half-spaces, with the unknowns themselves as the last coordinates.
fn random_polytope(rng: &mut fastrand::Rng, rank: usize) -> Polytope {
    let cuts = rng.usize(0..5);
    let mut basis = random_vectors(rng, rank, cuts, -4..=4);
    let mut origin = random_vectors(rng, 1, cuts, -2..=12).remove(0);
    for (i, row) in basis.iter_mut().enumerate() {
        let unit = vector::unit(rank, i);
        row.extend([unit.clone(), vector::negated(&unit), unit].concat());
    }
    for constant in [2, SIDE - 3, 0] {
        origin.extend(vec![Integer::from(constant); rank]);
    }
    Polytope { origin, basis, constrained: cuts + 2 * rank }
}

fn sweep(ctx: &Context, polytope: &Polytope) -> Matrix {
    let mut points = Matrix::new(polytope.origin.len());
    for number in 0..SIDE.pow(polytope.basis.len() as u32) {
        let mut point = polytope.origin.clone();
        for (i, step) in polytope.basis.iter().enumerate() {
            let times = number / SIDE.pow(i as u32) % SIDE - 2;
            vector::add_multiple(&mut point, &times.into(), step);
        }
        if !point[..polytope.constrained].iter().any(Integer::is_negative) {
            points.push(ctx, &point).unwrap();
        }
    }
    points.sorted(ctx).unwrap()
}

#[test]
fn points_are_those_of_a_sweep() {
    let mut rng = fastrand::Rng::with_seed(1);
    for round in 0..300 {
        let tuning = Tuning {
            width: Width::ALL[round % 5],
            eager_threads: round % 2 == 0,
            ..Tuning::default()
        };
        let ctx = Context::new().with_tuning(tuning).with_threads(1 + round % 3);
        let rank = rng.usize(0..5);
        let mut polytope = random_polytope(&mut rng, rank);
        let expected = sweep(&ctx, &polytope);
        let far = Integer::from(1i128 << rng.u32(0..100));
        polytope
            .basis
            .iter()
            .for_each(|step| vector::add_multiple(&mut polytope.origin, &far, step));
        assert_eq!(polytope.points(&ctx).unwrap(), expected);
    }
}

#[test]
fn linear_programs_stand_in_for_large_projections() {
    let (ctx, mut rng) = (Context::new(), fastrand::Rng::with_seed(2));
    for form_limit in (0..200).map(|round| round % 8) {
        let polytope = random_polytope(&mut rng, 4);
        let expected = sweep(&ctx, &polytope);
        let Polytope { origin, basis, constrained } = polytope;
        let basis = Echelon::new(&ctx, basis).unwrap().rows;
        let weights = vec![Integer::ONE; constrained];
        let tower = reduced_tower(&ctx, basis, origin.len(), &weights, form_limit).unwrap();
        let plan = Arc::new(Plan::new(&ctx, tower).unwrap());
        let found = |goal| {
            let mut search = Search::new(&ctx, Arc::clone(&plan), origin.clone(), goal).unwrap();
            while !search.resume(&ctx, 50).unwrap() {}
            search.points(&ctx).unwrap()
        };
        assert_eq!(found(Goal::All), expected);
        assert_eq!(found(Goal::Central).len(), expected.len().min(1));
    }
}
