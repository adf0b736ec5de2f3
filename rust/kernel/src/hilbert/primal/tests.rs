use super::*;
use crate::arith::vector::is_below;
use crate::cone::linear_program::{Feasibility, feasibility};
use crate::lattice::Echelon;
use crate::testing::{random_vectors, vector as integers};
use crate::{ErrorKind, Route, Tuning, Width};
use fastrand::Rng;

fn context(round: usize) -> Context {
    let (width, portable) = (Width::ALL[round % 5], round % 2 == 1);
    let tuning = Tuning { width, portable, eager_threads: true, route: None, unprobed: false };
    Context::new().with_threads(if round.is_multiple_of(3) { 3 } else { 1 }).with_tuning(tuning)
}

fn sorted_basis(ctx: &Context, basis: &[Vector], at_most_one: Option<usize>) -> Vec<Vector> {
    orthant_basis(ctx, basis, at_most_one).unwrap().sorted(ctx).unwrap().to_vectors(ctx).unwrap()
}

/// The points of the box from 0 to `corner`, in lexicographic order.
fn points_below(corner: &[Integer]) -> Vec<Vector> {
    corner.iter().fold(vec![Vec::new()], |points, side| {
        let longer = |point: Vector| {
            (0..=side.saturating_usize()).map(move |x| [&point[..], &[x.into()]].concat())
        };
        points.into_iter().flat_map(longer).collect()
    })
}

#[test]
fn agrees_with_completion() {
    let completion = Tuning { route: Some(Route::Completion), ..Tuning::default() };
    let (oracle, mut rng) = (Context::new().with_tuning(completion), Rng::with_seed(22));
    let mut elements = 0;
    for round in 0..480 {
        let rank = 1 + round % 8;
        let (rows, size) = (rng.usize(1..3), [400, 300, 120, 24, 9, 5, 3, 2][rank - 1]);
        let size = if rows == 1 { size } else { (size / 5).max(2) };
        let columns = random_vectors(&mut rng, rank + rows, rows, -size..=size);
        let basis = crate::lattice::Relations::new(&oracle, &columns).unwrap().kernel.rows;
        let at_most_one = rng.bool().then(|| rng.usize(..columns.len()));
        let expected = crate::hilbert::orthant_basis(&oracle, &basis, at_most_one).unwrap();
        let expected = expected.sorted(&oracle).unwrap().to_vectors(&oracle).unwrap();
        let found = sorted_basis(&context(round), &basis, at_most_one);
        assert_eq!(found, expected, "{columns:?} {at_most_one:?}");
        elements += found.len();
    }
    assert!(elements > 5000);
}

#[test]
fn agrees_with_a_sweep_of_a_box() {
    let mut rng = Rng::with_seed(23);
    for round in 0..150 {
        let (ctx, width) = (context(round), rng.usize(1..5));
        let count = rng.usize(1..=width);
        let lattice = Echelon::new(&ctx, random_vectors(&mut rng, count, width, -3..=3)).unwrap();
        let corner = vec![Integer::from(7); width];
        let mut expected: Vec<Vector> = Vec::new();
        for point in points_below(&corner).into_iter().skip(1) {
            let is_minimal = !expected.iter().any(|lower| is_below(lower, &point));
            if is_minimal && lattice.coordinates(&point).is_some() {
                expected.push(point);
            }
        }
        let mut found = sorted_basis(&ctx, &lattice.rows, None);
        found.retain(|point| is_below(point, &corner));
        assert_eq!(found, expected, "{:?}", lattice.rows);
    }
}

#[test]
fn the_basis_of_a_cone_by_generators_is_its_irreducible_points() {
    let mut rng = Rng::with_seed(24);
    for round in 0..120 {
        let (ctx, dimension, count) = (context(round), rng.usize(1..5), rng.usize(0..5));
        let generators = random_vectors(&mut rng, count, dimension, 0..=3);
        let is_inside = |point: &Vector| {
            matches!(feasibility(&ctx, &generators, point).unwrap(), Feasibility::Feasible(_))
        };
        let corner = vector::combination(&vec![Integer::ONE; count], &generators, dimension);
        let mut points = points_below(&corner).split_off(1);
        points.retain(is_inside);
        let mut expected: Vec<Vector> = Vec::new();
        for point in &points {
            let reduces = |lower: &Vector| {
                points.binary_search(&point.iter().zip(lower).map(|(x, y)| x - y).collect()).is_ok()
            };
            if !expected.iter().any(reduces) {
                expected.push(point.clone());
            }
        }
        let found = cone_basis(&ctx, dimension, &generators).unwrap();
        assert_eq!(found.to_vectors(&ctx).unwrap(), expected, "{generators:?}");
    }
}

#[test]
fn a_huge_basis_is_refused_before_it_is_listed() {
    let ctx = Context::new().with_memory(1 << 28);
    let basis = [integers(&[1, -1, 0]), integers(&[1 << 32, 0, (1 << 32) - 1])];
    assert_eq!(orthant_basis(&ctx, &basis, None).unwrap_err().kind(), ErrorKind::Memory);
}

#[test]
fn with_huge_entries_the_basis_is_minimal_and_generates() {
    let mut rng = Rng::with_seed(27);
    for (round, (rank, digits)) in
        [(2, 40), (3, 5), (3, 11), (3, 18), (4, 3), (4, 4), (5, 2)].into_iter().enumerate()
    {
        let ctx = context(round);
        let huge = |_| {
            (0..digits)
                .fold(Integer::ONE, |n, _| n * Integer::from(16) + Integer::from(rng.i64(0..16)))
        };
        let mut columns: Vec<Vector> = (0..=rank).map(huge).map(|entry| vec![entry]).collect();
        columns[0] = vector::negated(&columns[0]);
        let lattice = crate::lattice::Relations::new(&ctx, &columns).unwrap().kernel;
        let basis = orthant_basis(&ctx, &lattice.rows, None).unwrap().sorted(&ctx).unwrap();
        assert_eq!(crate::index::minimal_rows(&ctx, basis.clone()).unwrap(), basis);
        let basis = basis.to_vectors(&ctx).unwrap();
        assert!(basis.iter().all(|point| lattice.coordinates(point).is_some()));
        // What is left of a sum is a point of the cone, so some element lies below it.
        for _ in 0..40 {
            let mut rest = vector::zero(rank + 1);
            (0..3).for_each(|_| {
                vector::add_multiple(&mut rest, &Integer::ONE, &basis[rng.usize(..basis.len())])
            });
            while !vector::is_zero(&rest) {
                let start = rng.usize(..basis.len());
                let mut order = basis[start..].iter().chain(&basis[..start]);
                let lower =
                    order.find(|point| is_below(point, &rest)).expect("an element is missing");
                let times = rest
                    .iter()
                    .zip(lower)
                    .filter(|(_, y)| y.is_positive())
                    .map(|(x, y)| x / y)
                    .min();
                vector::add_multiple(&mut rest, &-times.unwrap(), lower);
            }
        }
    }
}

#[test]
fn the_exact_search_finds_the_lowest_point_of_a_parallelepiped() {
    let (ctx, mut rng, mut listed) = (Context::new(), Rng::with_seed(28), Vec::new());
    let mut verdicts = [0, 0];
    for round in 0..300 {
        let (rank, size) = [(3, 2), (3, 30), (4, 2), (4, 9), (5, 4)][round % 5];
        let generators = random_vectors(&mut rng, rank, rank, -size..=size);
        let Ok((simplex, _)) = Simplex::first_among(&ctx, rank, &generators) else { continue };
        let group = Parallelepiped::new(&ctx, &simplex).unwrap();
        listed.clear();
        for block in 0..group.blocks() {
            let mut part = Vec::new();
            group.list(block, &mut Default::default(), &mut part);
            listed.extend(part);
        }
        let heights = listed.chunks(rank + 1).map(|point| point[rank]);
        let expected = heights.min().filter(|&height| height < group.volume).map(Integer::from);
        let weights = low_point::lowest_point(&ctx, &simplex).unwrap().map(|x| simplex.weights(&x));
        assert!(!weights.iter().flatten().any(Integer::is_negative));
        assert_eq!(weights.map(|weights| weights.iter().sum()), expected, "{generators:?}");
        verdicts[usize::from(expected.is_some())] += 1;
    }
    assert!(verdicts[0] > 10 && verdicts[1] > 100, "{verdicts:?}");
}

#[test]
fn in_high_rank_the_basis_is_that_of_completion() {
    let mut rng = Rng::with_seed(27);
    for round in 0..60 {
        let (plain, rank) = (Context::new(), 6 + round % 3);
        let mut generators = random_vectors(&mut rng, rank + 1 + round % 4, rank, 0..=1);
        generators.iter_mut().for_each(|row| row[0] = (1 + rng.usize(..=round % 2)).into());
        if Span::new(&plain, rank, &generators).unwrap().rank() < rank {
            continue;
        }
        let forms = cone::facets(&plain, rank, &generators).unwrap();
        let oracle = crate::testing::random_context(&mut rng, &[crate::Route::Completion]);
        let values =
            crate::hilbert::orthant_basis(&oracle, &vector::transposed(&forms, rank), None);
        let expected = points_with_values(&plain, rank, &forms, &values.unwrap()).unwrap();
        let expected = expected.sorted(&plain).unwrap();
        // With narrow integers and eager threads, there is a screen at once, and few forms are indexed.
        let tuning =
            crate::Tuning { eager_threads: true, portable: rng.bool(), ..Default::default() };
        let any = crate::testing::random_context(&mut rng, &[]);
        for ctx in [plain, Context::new().with_threads(2).with_tuning(tuning), any] {
            assert_eq!(cone_basis(&ctx, rank, &generators).unwrap(), expected, "{generators:?}");
        }
    }
}

/// Small entries give simplices with many points on their sides, which only one of them lists.
#[test]
fn pyramids_give_the_basis_that_a_whole_triangulation_gives() {
    let (mut rng, mut elements) = (Rng::with_seed(30), 0);
    for round in 0..90 {
        let (ctx, rank) = (&context(round), 6 + round % 2);
        let mut generators = random_vectors(&mut rng, rank + 2 + round % 5, rank, 0..=1);
        for row in &mut generators {
            row[0] = rng.i64(1..=1 + round as i64 % 3 / 2).into();
            row[1..4].iter_mut().for_each(|x| *x *= Integer::from(rng.i64(2..=3)));
        }
        if Span::new(ctx, rank, &generators).unwrap().rank() < rank {
            continue;
        }
        let forms = &Forms::new(ctx, rank, cone::facets(ctx, rank, &generators).unwrap()).unwrap();
        let cone = PointedCone { rank, generators: &generators, forms, at_most_one: None };
        let order = Order::new(ctx, rank, forms, &generators).unwrap();
        let mut pool = Pool::new(order.degree(ctx).unwrap(), order);
        let whole = whole_bottom(ctx, rank, cone.rays(ctx).unwrap()).unwrap();
        cone.collect(ctx, whole, &mut pool).unwrap();
        let expected = pool.finish(ctx).unwrap().sorted(ctx).unwrap();
        assert_eq!(cone_basis(ctx, rank, &generators).unwrap(), expected, "{generators:?}");
        elements += expected.len();
    }
    assert!(elements > 4000, "{elements}");
}

#[test]
fn a_shifted_block_is_the_block_that_is_listed_afresh() {
    let (ctx, mut rng, mut blocks) = (Context::new(), Rng::with_seed(31), 0);
    for round in 0..60 {
        let mut generators = random_vectors(&mut rng, 4, 4, -6..=6);
        // A common factor makes the group far from cyclic.
        generators.iter_mut().flatten().for_each(|x| *x *= Integer::from(1 + round % 3));
        let Ok((simplex, _)) = Simplex::first_among(&ctx, 4, &generators) else { continue };
        let group = Parallelepiped::new(&ctx, &simplex).unwrap();
        let [mut shifted, mut fresh] = [(); 2].map(|()| parallelepiped::Columns::<u32>::default());
        let first = rng.usize(..group.blocks());
        group.fill(first, |_| false, &mut shifted);
        for block in first + 1..group.blocks() {
            group.refill(block, &mut shifted);
            group.fill(block, |_| false, &mut fresh);
            (0..4).for_each(|i| assert_eq!(shifted.column(i), fresh.column(i), "{generators:?}"));
            blocks += 1;
        }
    }
    assert!(blocks > 500, "{blocks}");
}

#[test]
fn values_are_right_on_both_sides_of_sixteen_bits() {
    let mut rng = Rng::with_seed(32);
    for round in 0..120 {
        let tuning = Tuning { portable: round % 5 == 0, ..Tuning::default() };
        let (ctx, rank) = (&Context::new().with_tuning(tuning), rng.usize(1..8));
        let mut sides = [(); 2].map(|()| random_vectors(&mut rng, 70, rank, -99..=99));
        let edge = [32767, 32768, -32768, -32769][round / 2 % 4];
        sides[round % 2][rng.usize(..70)][rng.usize(..rank)] = edge.into();
        let [forms, points] = &sides;
        let values = evaluate(ctx, forms, &Matrix::from_vectors(ctx, rank, points).unwrap());
        let expected = points.iter().map(|x| forms.iter().map(|f| vector::dot(f, x)).collect());
        assert_eq!(values.unwrap().to_vectors(ctx).unwrap(), expected.collect::<Vec<Vector>>());
    }
}

/// These cones are large enough for each test before the reduction, and for each index in it. With wide
/// integers, all values are compared in the dominance index, and nothing else is used.
#[test]
fn larger_cones_have_one_basis_with_and_without_the_rough_tests() {
    let (mut rng, mut facets) = (Rng::with_seed(29), Vec::new());
    for (rank, count, size) in
        [(5, 9, 14), (6, 10, 5), (7, 16, 2), (9, 18, 1), (12, 24, 1), (12, 30, 1)]
    {
        let mut generators = random_vectors(&mut rng, count, rank, 0..=size);
        if rank % 2 == 0 {
            generators.iter_mut().for_each(|row| row[0] = Integer::ONE);
        }
        let solve = |width, threads| {
            let tuning = crate::Tuning { width, ..Default::default() };
            let ctx = Context::new().with_threads(threads).with_tuning(tuning);
            cone_basis(&ctx, rank, &generators).unwrap()
        };
        let narrow = solve(crate::Width::I8, 1);
        assert_eq!(narrow, solve(crate::Width::I8, 3), "{generators:?}");
        assert_eq!(narrow, solve(crate::Width::I64, 2), "{generators:?}");
        facets.push(cone::facets(&Context::new(), rank, &generators).unwrap().len());
    }
    let ranges = [1..25, 25..97, 129..2049, 2049..6145, 6145..usize::MAX];
    assert!(
        ranges.iter().all(|range| facets.iter().any(|count| range.contains(count))),
        "{facets:?}"
    );
}
