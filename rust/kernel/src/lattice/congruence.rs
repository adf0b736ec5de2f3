//! One linear congruence: inverses, and the lattice of its solutions in two unknowns.

use super::clear_column;
use crate::arith::Integer;
use crate::control::{Context, Result};

/// The inverse of `unit` in `0..modulus`. Both are positive.
pub(crate) fn inverse(ctx: &Context, unit: &Integer, modulus: &Integer) -> Result<Integer> {
    if let (Some(unit), Some(modulus)) = (unit.to_i64(), modulus.to_i64()) {
        let bezout = num_integer::Integer::extended_gcd(&unit, &modulus);
        return Ok(bezout.x.rem_euclid(modulus).into());
    }
    let mut rows = [vec![unit.clone(), Integer::ONE], vec![modulus.clone(), Integer::ZERO]];
    clear_column(ctx, &mut rows, 0)?;
    Ok(rows[0][1].modulo(modulus))
}

/// Rødseth's continued fraction [Rod78], for positive numbers without a common divisor.
///
/// Each of its pairs (s, p) has s·b ≡ p·c modulo a, and two neighbours are a basis of all such. These are
/// the neighbours between which s·b − p·c stops being positive.
pub(crate) fn turning_pairs(ctx: &Context, [a, b, c]: [&Integer; 3]) -> Result<[[Integer; 2]; 2]> {
    let divisor = a.gcd(b);
    let modulus = a / &divisor;
    let first = (c * inverse(ctx, &(b / &divisor), &modulus)?).modulo(&modulus);
    let (mut old, mut new) = ([modulus, Integer::ZERO], [first, divisor]);
    let excess = |[s, p]: &[Integer; 2]| s * b - p * c;
    while excess(&new).is_positive() {
        ctx.tick(32)?;
        let change = [&new[0] - &old[0], &new[1] - &old[1]];
        if -&change[0] <= new[0] {
            // A run of quotients 2 keeps the change, and can be as long as a; it is taken at once.
            let run = (&new[0] / -&change[0]).min(excess(&new).div_ceil(&-excess(&change)));
            new = [0, 1].map(|i| &new[i] + &run * &change[i]);
            old = [0, 1].map(|i| &new[i] - &change[i]);
        } else {
            let quotient = old[0].div_ceil(&new[0]);
            let next = [0, 1].map(|i| &quotient * &new[i] - &old[i]);
            old = std::mem::replace(&mut new, next);
        }
    }
    debug_assert_eq!(&old[0] * &new[1] - &new[0] * &old[1], *a);
    Ok([old, new])
}
