use super::{Group, MarkovOrbits, Permutations};
use crate::arith::{Integer, Matrix, Vector, vector};
use crate::groebner::Projected;
use crate::lattice::{Echelon, Relations};
use crate::moves::padded_rows;
use crate::relations::{markov_basis, minimal_presentation};
use crate::testing::{if_applicable, random_context, random_vectors};
use crate::{Context, Route, Tuning, graver_basis};
use fastrand::Rng;

/// The columns of the two-way margins of a three-way table.
fn table(a: usize, b: usize, c: usize) -> Vec<Vector> {
    let column = |cell: usize| {
        let (i, j, k) = (cell / c / b, cell / c % b, cell % c);
        let ones = [i * b + j, a * b + i * c + k, a * (b + c) + j * c + k];
        (0..a * (b + c) + b * c).map(|row| i64::from(ones.contains(&row)).into()).collect()
    };
    (0..a * b * c).map(column).collect()
}

/// The same relations, up to the order and the signs of the coordinates.
fn disguised(rng: &mut Rng, mut columns: Vec<Vector>) -> Vec<Vector> {
    rng.shuffle(&mut columns);
    columns
        .iter()
        .map(|column| if rng.bool() { vector::negated(column) } else { column.clone() })
        .collect()
}

fn graver(ctx: &Context, columns: &[Vector]) -> Option<Matrix> {
    let rows = vector::transposed(columns, columns[0].len());
    if_applicable(graver_basis(ctx, &Matrix::from_vectors(ctx, columns.len(), &rows).unwrap()))
}

#[test]
fn groups_have_the_order_that_trying_every_map_gives() {
    let (rng, ctx, mut large) = (&mut Rng::with_seed(1), &Context::new(), 0);
    for _ in 0..150 {
        let (width, rank) = (rng.usize(2..=4), rng.usize(1..=3));
        let lattice = Echelon::new(ctx, random_vectors(rng, rank, width, -1..=2)).unwrap();
        if lattice.rank() == 0 {
            continue;
        }
        let keeps_lattice = |code: &usize| {
            let part = |j: usize| code / (2 * width).pow(j as u32) % (2 * width);
            let entry = |row: &Vector, j| &row[part(j) / 2] * Integer::from([1, -1][part(j) % 2]);
            let image = |row| (0..width).map(|j| entry(row, j)).collect::<Vector>();
            (0..width).all(|j| (0..j).all(|i| part(i) / 2 != part(j) / 2))
                && lattice.rows.iter().all(|row| lattice.coordinates(&image(row)).is_some())
        };
        let order = (0..(2 * width).pow(width as u32)).filter(keeps_lattice).count();
        assert_eq!(Group::new(ctx, &lattice.rows).unwrap().order, order, "{:?}", lattice.rows);
        large += usize::from(order > 4);
    }
    assert!(large >= 20, "{large}");
}

#[test]
fn tables_have_the_symmetries_of_their_axes() {
    let (rng, ctx) = (&mut Rng::with_seed(2), &Context::new());
    for (columns, order) in [(table(3, 3, 3), 6 * 6 * 6 * 6), (table(3, 4, 5), 6 * 24 * 120)] {
        let basis = Relations::new(ctx, &disguised(rng, columns)).unwrap().kernel.rows;
        assert_eq!(Group::new(ctx, &basis).unwrap().order, 2 * order);
    }
}

#[test]
fn orbits_give_the_graver_basis_of_the_lifts() {
    let (rng, mut answered) = (&mut Rng::with_seed(3), 0);
    for round in 0..120 {
        let columns = match round {
            0 => table(3, 3, 3),
            1 => table(2, 4, 4),
            // The cyclic shifts of two vectors.
            _ if round % 2 == 0 => {
                let (length, mut columns) = (rng.usize(2..=3), Vec::new());
                for mut column in random_vectors(rng, 2, length, -2..=3) {
                    for _ in 0..length {
                        column.rotate_left(1);
                        columns.push(column.clone());
                    }
                }
                columns
            }
            _ => random_vectors(rng, 6, 2, -3..=3),
        };
        let columns = disguised(rng, columns);
        let ctx = &random_context(rng, &[Route::Orbits]);
        if let Some(basis) = graver(ctx, &columns) {
            let lifts = &random_context(rng, &[Route::CoordinateLifts]);
            assert_eq!(Some(basis), graver(lifts, &columns), "{columns:?}");
            answered += usize::from(ctx.forced_turns() > 0);
        }
    }
    assert!(answered >= 50, "{answered}");
}

/// 4ti2 gives the same number.
#[test]
fn the_graver_basis_of_a_larger_table_has_its_known_size() {
    let ctx = &random_context(&mut Rng::with_seed(4), &[]);
    assert_eq!(graver(ctx, &table(3, 3, 4)).unwrap().len(), 39_444);
}

/// The generators of a hierarchical model: for each cell, the margins over each of the sets of axes.
fn model(levels: &[usize], margins: &[&[usize]]) -> Vec<Vector> {
    let size = |axes: &[usize]| axes.iter().map(|&axis| levels[axis]).product::<usize>();
    let generator = |cell: usize| {
        let level = |axis: usize| cell / levels[..axis].iter().product::<usize>() % levels[axis];
        let place =
            |axes: &[usize]| axes.iter().fold(0, |sum, &axis| sum * levels[axis] + level(axis));
        margins.iter().flat_map(|axes| vector::unit(size(axes), place(axes))).collect()
    };
    (0..levels.iter().product()).map(generator).collect()
}

/// The orbits of some random vectors under some random permutations of their coordinates.
fn symmetric_generators(rng: &mut Rng) -> Vec<Vector> {
    let (dimension, count) = (rng.usize(2..=5), rng.usize(1..=3));
    let mut permutations = vec![Vec::from_iter(0..dimension); rng.usize(1..=2)];
    permutations.iter_mut().for_each(|images| rng.shuffle(images));
    let largest = rng.i64(1..=3);
    let (mut all, mut next) = (random_vectors(rng, count, dimension, 0..=largest), 0);
    while let Some(generator) = all.get(next).cloned() {
        for images in &permutations {
            let image: Vector = images.iter().map(|&j| generator[j].clone()).collect();
            all.extend((!all.contains(&image)).then_some(image));
        }
        next += 1;
    }
    rng.shuffle(&mut all);
    all
}

fn matrix_of(generators: &[Vector]) -> Matrix {
    Matrix::from_vectors(&Context::new(), generators[0].len(), generators).unwrap()
}

#[test]
fn orbits_give_the_markov_basis_of_the_lifts() {
    let (rng, mut answered) = (&mut Rng::with_seed(5), 0);
    let mut models = vec![
        table(3, 3, 3),
        model(&[3, 5], &[&[0], &[1]]),
        model(&[2, 3, 3], &[&[0], &[1], &[2]]),
        model(&[2; 5], &[&[0, 1], &[1, 2], &[2, 3], &[3, 4], &[4, 0]]),
        model(&[2; 4], &[&[0, 1], &[0, 2], &[0, 3], &[1, 2], &[1, 3], &[2, 3]]),
        model(&[3, 2, 3], &[&[0, 1], &[1, 2]]),
    ];
    // Structural zeros leave several orbits of variables, and moves of higher degree.
    let mut without_diagonal = model(&[5, 5], &[&[0], &[1]]);
    (0..5).rev().for_each(|i| drop(without_diagonal.remove(6 * i)));
    models.extend([without_diagonal, table(3, 3, 3)[1..].to_vec()]);
    let random = std::iter::repeat_with(|| symmetric_generators(rng)).filter(|all| all.len() <= 12);
    models.extend(random.take(250));
    for generators in models.iter().map(|generators| matrix_of(generators)) {
        let solve = if rng.bool() { markov_basis } else { minimal_presentation };
        let ctx = &random_context(rng, &[Route::MarkovByOrbits]);
        if let Some(basis) = if_applicable(solve(ctx, &generators)) {
            let lifts = &random_context(rng, &[Route::MarkovByLifts]);
            assert_eq!(basis, solve(lifts, &generators).unwrap(), "{generators:?}");
            answered += 1;
        }
    }
    assert!(answered >= 120, "{answered}");
}

/// 4ti2 gives the same count. The orbits are chosen, and take the same steps on any threads.
#[test]
fn a_larger_table_has_its_markov_basis_from_orbits() {
    let generators = matrix_of(&table(3, 4, 4));
    let work = [1, 3].map(|threads| {
        let tuning = Tuning { eager_threads: true, ..Tuning::default() };
        let ctx = &Context::new().with_threads(threads).with_tuning(tuning);
        assert_eq!(markov_basis(ctx, &generators).unwrap().len(), 4068);
        ctx.work_done()
    });
    assert_eq!(work[0], work[1]);
    assert!(work[0] < 60_000_000, "the lifts take over three times that: {work:?}");
}

#[test]
fn a_search_that_pauses_after_each_round_ends_with_the_same_moves() {
    let ctx = &random_context(&mut Rng::with_seed(6), &[]);
    let projected = Projected::new(ctx, &table(3, 3, 4)).unwrap();
    let seeds = padded_rows(ctx, &projected.moves).unwrap();
    let group = Permutations::new(ctx, &projected.equations(), &seeds, 1.0).unwrap().unwrap();
    let [(few, whole), (many, paused)] = [usize::MAX, 1000].map(|budget| {
        let mut search = MarkovOrbits::new(ctx, &group, &projected.grading, &seeds).unwrap();
        let mut turn = |turns| Some((turns, search.resume(ctx, budget).unwrap()?.rows().clone()));
        (1..).find_map(&mut turn).unwrap()
    });
    assert!(few == 1 && many > 10, "{many}");
    assert_eq!((whole.len(), whole.entries()), (450, paused.entries()));
}

/// The pendant edges of this graph give its model many symmetries, but small orbits. Those alone take seven
/// times the work of the lifts.
#[test]
fn a_reducible_model_soon_goes_to_the_lifts() {
    let edges: [&[usize]; 6] = [&[0, 1], &[1, 2], &[2, 3], &[3, 0], &[0, 4], &[2, 5]];
    let generators = matrix_of(&model(&[2; 6], &edges));
    let [chosen, lifts] = [None, Some(Route::MarkovByLifts)].map(|route| {
        let ctx = &Context::new().with_tuning(Tuning { route, ..Tuning::default() });
        (markov_basis(ctx, &generators).unwrap(), ctx.work_done())
    });
    assert_eq!((chosen.0.len(), chosen.0), (1188, lifts.0));
    assert!(chosen.1 < 3 * lifts.1, "{} {}", chosen.1, lifts.1);
}

#[test]
fn lifts_that_run_out_of_work_go_on_to_the_same_basis() {
    let ctx = &random_context(&mut Rng::with_seed(7), &[]);
    let projected = Projected::new(ctx, &table(3, 3, 4)).unwrap();
    let (mut lifts, mut budgets) =
        (crate::groebner::Lifts::new(&projected), (0..).map(|k| 20_000 << k));
    let turns =
        budgets.position(|budget| ctx.within(budget, || lifts.resume(ctx)).unwrap().is_some());
    assert!(turns > Some(3), "{turns:?}");
    assert_eq!(lifts.finish(ctx).unwrap().moves, projected.lift(ctx).unwrap().moves);
}

/// Both have huge groups, on which the orbits would spend ten to fifty times the work of the lifts.
#[test]
fn equal_and_unrelated_generators_are_left_to_the_lifts() {
    let equal = [3, 5, 7].repeat(12).into_iter().map(|x: i64| vec![x.into()]).collect();
    let doubled = (0..12).map(|i| vector::unit(100, i).iter().map(|x| x + x).collect());
    let unrelated: Vec<Vector> = (0..100).map(|i| vector::unit(100, i)).chain(doubled).collect();
    for generators in [equal, unrelated] {
        let [chosen, lifts] = [None, Some(Route::MarkovByLifts)].map(|route| {
            let ctx =
                &Context::new().with_threads(1).with_tuning(Tuning { route, ..Tuning::default() });
            (markov_basis(ctx, &matrix_of(&generators)).unwrap(), ctx.work_done())
        });
        assert_eq!(chosen, lifts);
    }
}
