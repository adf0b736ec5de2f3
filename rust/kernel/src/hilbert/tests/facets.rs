//! Hilbert bases from one facet of each orbit.

use super::*;

/// The inequalities xᵢ + xⱼ ≥ xᵢ₊ⱼ, with indices modulo m.
fn kunz(m: usize) -> Vec<Row> {
    let pairs = (1..m).flat_map(|i| (i..m).map(move |j| (i, j))).filter(|(i, j)| i + j != m);
    let entry = |k, (i, j)| i64::from(k == i) + i64::from(k == j) - i64::from(k == (i + j) % m);
    pairs.map(|pair| (1..m).map(|k| entry(k, pair)).collect()).collect()
}

/// The triangle inequalities for the distances of n points.
fn metrics(n: usize) -> Vec<Row> {
    let edges = Vec::from_iter((0..n).flat_map(|i| (0..i).map(move |j| [i, j])));
    let row = |edge: [usize; 2], k: usize| {
        let is_leg =
            |other: &[usize; 2]| other.contains(&k) && edge.iter().any(|i| other.contains(i));
        edges.iter().map(|other| i64::from(is_leg(other)) - i64::from(*other == edge)).collect()
    };
    let triangles = edges.iter().flat_map(|&edge| (0..n).map(move |k| (edge, k)));
    triangles.filter(|(edge, k)| !edge.contains(k)).map(|(edge, k)| row(edge, k)).collect()
}

#[test]
fn random_systems_with_a_symmetry_agree_with_contejean_devie() {
    let (rng, mut answered) = (&mut Rng::with_seed(20), 0);
    for round in 0..600 {
        let (height, width) = (rng.usize(1..=2), rng.usize(2..=6 - 2 * (round % 2)));
        let mut rows = random_rows(rng, height, width, 2);
        let mut images = Vec::from_iter(0..width);
        rng.shuffle(&mut images);
        // The orbit of a row under a permutation of the unknowns.
        let moved = |row: &Row| Some(images.iter().map(|&j| row[j]).collect::<Row>());
        let orbit = std::iter::successors(moved(&rows[0]), moved).take_while(|row| *row != rows[0]);
        rows.extend(Vec::from_iter(orbit));
        let ctx = &random_context(rng, &[Route::Facets]);
        let (found, expected) = match round % 4 {
            0 => (hilbert_basis_of_equations(ctx, &matrix(&rows), &[]), oracle::equations(&rows)),
            2 => {
                let moduli = vec![3; rows.len()];
                rows.iter_mut().flatten().for_each(|entry| *entry = entry.rem_euclid(3));
                let found = hilbert_basis_of_equations(ctx, &matrix(&rows), &integers(&moduli));
                (found, oracle::with_slacks(&rows, &moduli))
            }
            _ => {
                let expected = oracle::with_slacks(&rows, &vec![1; rows.len()]);
                (hilbert_basis_of_inequalities(ctx, &matrix(&rows)), expected)
            }
        };
        assert_eq!(listed(found), Vec::from_iter(expected), "{round}: {rows:?}");
        answered += usize::from(ctx.forced_turns() > 0);
    }
    assert!(answered >= 80, "{answered}");
}

#[test]
fn structured_cones_agree_with_the_whole_cone() {
    let rng = &mut Rng::with_seed(21);
    for mut rows in (4..=8).map(kunz).chain((3..=5).map(metrics)) {
        rng.shuffle(&mut rows);
        let ctx = &random_context(rng, &[Route::Facets]);
        let expected = hilbert_basis_of_inequalities(&forced(Route::WholeCone), &matrix(&rows));
        assert_eq!(hilbert_basis_of_inequalities(ctx, &matrix(&rows)), expected);
        assert!(ctx.forced_turns() > 0);
    }
}

#[test]
fn magic_squares_have_their_known_number_of_generators() {
    for (n, count) in [(4, 20), (5, 4828)] {
        // The rows, the columns and the two diagonals.
        let is_on = |line: usize, (i, j): (usize, usize)| {
            line == i
                || line == n + j
                || (line == 2 * n && i == j)
                || (line == 2 * n + 1 && i + j == n - 1)
        };
        let entry = |line, cell| i64::from(is_on(line, cell)) - i64::from(is_on(0, cell));
        let row = |line| (0..n * n).map(|k| entry(line, (k / n, k % n))).collect();
        let (ctx, rows) = (&forced(Route::Facets), Vec::from_iter((1..2 * n + 2).map(row)));
        assert_eq!(hilbert_basis_of_equations(ctx, &matrix(&rows), &[]).unwrap().len(), count);
        assert!(ctx.forced_turns() > 0);
    }
}

/// The whole cone takes more than ten times this work.
#[test]
fn the_facets_are_chosen_for_the_metrics_on_six_points() {
    let ctx = &Context::new();
    let basis =
        ctx.within(1_500_000_000, || hilbert_basis_of_inequalities(ctx, &matrix(&metrics(6))));
    assert_eq!(basis.unwrap().map(|basis| basis.len()), Some(71_794));
}
