use super::*;
use std::time::Duration;

fn eager() -> Context {
    Context::new().with_threads(3).with_tuning(Tuning { eager_threads: true, ..Tuning::default() })
}

fn endless<R>(ctx: &Context) -> Result<R> {
    loop {
        ctx.tick(100)?;
    }
}

#[test]
fn a_parallel_section_does_each_item_once() {
    let note = |_: &Context, seen: &mut Vec<usize>, item| {
        seen.push(item);
        Ok(())
    };
    let mut seen = eager().parallel(5000, Vec::new, note).unwrap().concat();
    seen.sort_unstable();
    assert_eq!(seen, (0..5000).collect::<Vec<_>>());
}

#[test]
fn each_round_sees_all_that_the_rounds_before_it_did() {
    // Round n adds the total so far once for each of its n % 7 items.
    let (mut total, mut expected, mut round) = (1u64, 1u64, 0);
    let prepare = |total: &mut u64, sums: parallel::States<'_, '_, u64>| {
        *total = (*total + sums.map(std::mem::take).sum::<u64>()) % 1_000_003;
        round += 1;
        Ok((round < 3000).then_some(round % 7))
    };
    let add = |_: &Context, total: &u64, sum: &mut u64, _| {
        *sum += total;
        Ok(())
    };
    eager().in_rounds(&mut total, || 0, prepare, add).unwrap();
    (1..3000).for_each(|n| expected = expected * (1 + n % 7) % 1_000_003);
    assert_eq!(total, expected);
}

#[test]
fn a_panic_in_a_round_or_between_two_reaches_the_caller() {
    for is_between in [false, true] {
        let mut rounds = 0;
        let prepare = |(): &mut (), _: parallel::States<'_, '_, ()>| {
            rounds += 1;
            assert!(rounds < 3);
            Ok(Some(50))
        };
        let work = |_: &Context, (): &(), (): &mut (), item| {
            assert!(is_between || item != 40);
            Ok(())
        };
        let run = || eager().in_rounds(&mut (), || (), prepare, work);
        assert!(std::panic::catch_unwind(std::panic::AssertUnwindSafe(run)).is_err());
    }
}

#[test]
fn one_failure_stops_the_other_threads_and_leaves_the_context_usable() {
    let ctx = eager();
    let work = |ctx: &Context, _: &mut (), item| match item {
        0 => Err(Error::invalid("first")),
        _ => endless(ctx),
    };
    assert_eq!(ctx.parallel(9, || (), work), Err(Error::invalid("first")));
    assert_eq!(ctx.poll(), Ok(()));
}

#[test]
fn the_monitor_stops_every_thread() {
    let ctx = eager().with_monitor(|_| false);
    let error = ctx.parallel(9, || (), |ctx, _, _| endless(ctx)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Cancelled);
}

#[test]
fn a_race_outlives_an_endless_route_and_a_greedy_one() {
    let (ctx, budget) = (Context::new().with_memory(1000), Duration::from_micros(50));
    let routes = [
        Route { name: "endless", budget, run: &|| endless(&ctx) },
        Route { name: "greedy", budget, run: &|| ctx.filled(0u8, 2000).map(|_| 1) },
        Route { name: "good", budget, run: &|| Ok(2) },
    ];
    assert_eq!(race(&ctx, &routes), Ok(2));
}
