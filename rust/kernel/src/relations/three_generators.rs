//! The relations among three positive integers, in a number of steps linear in their digits.
//!
//! Either one of them is glued to the other two, and two relations generate all. Or the only minimal
//! Markov basis has, for each, the least multiple that the others give [Her70].

use crate::arith::{Integer, Matrix, Vector, vector};
use crate::control::{Context, Result};
use crate::lattice::{inverse, turning_pairs};
use crate::moves::Order;

/// The three integers, if the generators are such.
pub(super) fn triple(generators: &[Vector]) -> Option<[Integer; 3]> {
    let [a, b, c] = generators else { return None };
    let ([a], [b], [c]) = (&a[..], &b[..], &c[..]) else { return None };
    let mut triple = [a, b, c].map(Integer::clone);
    vector::make_primitive(&mut triple);
    triple.iter().all(Integer::is_positive).then_some(triple)
}

/// As [`minimal_moves`](super::markov::minimal_moves), for integers without a common divisor.
pub(super) fn minimal_moves(
    ctx: &Context,
    numbers: &[Integer; 3],
    order: Option<&Order>,
) -> Result<Matrix> {
    let mut by_size = [0, 1, 2];
    by_size.sort_by_key(|&i| &numbers[i]);
    let mut cheap = vec![0, 1, 2];
    cheap[..=by_size[0]].rotate_right(1);
    let of_lifts = Order { weights: Vec::new(), cheap };
    let order = order.unwrap_or(&of_lifts);
    let mut moves = match glued_moves(ctx, numbers, order)? {
        Some(moves) => moves,
        None => generic_moves(ctx, numbers, by_size)?,
    };
    moves.iter_mut().filter(|u| !order.leads(u)).for_each(|u| *u = vector::negated(u));
    Matrix::from_vectors(ctx, 3, &moves)
}

/// The vector with these entries in these places.
fn placed(places: [usize; 3], entries: [Integer; 3]) -> Vector {
    let mut u = vector::zero(3);
    places.into_iter().zip(entries).for_each(|(j, entry)| u[j] = entry);
    u
}

fn difference(x: &[Integer], y: &[Integer]) -> Vector {
    x.iter().zip(y).map(|(x, y)| x - y).collect()
}

fn generic_moves(ctx: &Context, numbers: &[Integer; 3], places: [usize; 3]) -> Result<Vec<Vector>> {
    let [a, b, c] = places.map(|i| &numbers[i]);
    let [old, new] =
        turning_pairs(ctx, [a, b, c])?.map(|[s, p]| placed(places, [(&p * c - &s * b) / a, s, -p]));
    Ok(vec![difference(&old, &new), old, new])
}

/// The moves, if for some order of the numbers c is a sum of a/d and b/d, where d = gcd(a, b). The Betti
/// elements are then lcm(a, b) and d·c. For the least such lcm(a, b), no factorization of it has c beside
/// a or b.
fn glued_moves(
    ctx: &Context,
    numbers: &[Integer; 3],
    order: &Order,
) -> Result<Option<Vec<Vector>>> {
    let mut splits = [[0, 1, 2], [0, 2, 1], [1, 2, 0]].map(|places| {
        let [a, b, _] = places.map(|i| &numbers[i]);
        let divisor = a.gcd(b);
        (a / &divisor * b, places, divisor)
    });
    splits.sort();
    for (multiple, places, divisor) in splits {
        ctx.tick(64)?;
        let [a, b, c] = places.map(|i| &numbers[i]);
        let (a, b, zero) = (a / &divisor, b / &divisor, || Integer::ZERO);
        // The factorizations of d·c in a and b lie on a segment. This is its end with the least of a.
        let least_of_a = (c * inverse(ctx, &a, &b)?).modulo(&b);
        let most_of_b = (c - &least_of_a * &a) / &b;
        if most_of_b.is_negative() {
            continue;
        }
        let power_of_c = placed(places, [zero(), zero(), divisor.clone()]);
        if divisor * c == multiple {
            let [x, y] = [[b, zero(), zero()], [zero(), a, zero()]].map(|x| placed(places, x));
            let mut powers = [x, y, power_of_c];
            for i in 1..3 {
                if order.leads(&difference(&powers[0], &powers[i])) {
                    powers.swap(0, i);
                }
            }
            return Ok(Some(powers[1..].iter().map(|x| difference(x, &powers[0])).collect()));
        }
        let (steps, step) = (&most_of_b / &a, placed(places, [b, -a, zero()]));
        let mut least = placed(places, [least_of_a, most_of_b, zero()]);
        if !order.leads(&step) {
            vector::add_multiple(&mut least, &steps, &step);
        }
        return Ok(Some(vec![step, difference(&power_of_c, &least)]));
    }
    Ok(None)
}
