use super::*;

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
fn sections_nest_between_rounds_at_any_thread_count() {
    fn count_items(ctx: &Context, depth: usize) -> Result<usize> {
        let (mut rounds, mut inner) = (0, 0);
        let prepare = |(): &mut (), _: parallel::States<'_, '_, usize>| {
            rounds += 1;
            inner += if depth > 0 { count_items(ctx, depth - 1)? } else { 0 };
            Ok((rounds < 5).then_some(2 * rounds))
        };
        let count = |_: &Context, (): &(), items: &mut usize, _| {
            *items += 1;
            Ok(())
        };
        Ok(ctx.in_rounds(&mut (), || 0, prepare, count)?.iter().sum::<usize>() + inner)
    }
    for threads in [1, 2, 3, 7] {
        assert_eq!(count_items(&eager().with_threads(threads), 3), Ok(20 * (1 + 5 + 25 + 125)));
    }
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

fn forcing(route: Route) -> Context {
    Context::new().with_tuning(Tuning { route: Some(route), ..Tuning::default() })
}

#[test]
fn a_race_outlives_an_endless_route_and_a_greedy_one() {
    let (ctx, budget) = (Context::new().with_memory(1000), 500);
    let contenders = [
        Contender { route: Route::Walk, budget, run: &|| endless(&ctx) },
        Contender { route: Route::Primal, budget, run: &|| ctx.filled(0u8, 2000).map(|_| 1) },
        Contender { route: Route::Completion, budget, run: &|| ctx.tick(4000).map(|()| 2) },
    ];
    assert_eq!(race(&ctx, &contenders), Ok(2));
    // The budgets are 500, 3000 and 18000.
    assert_eq!(ctx.work_done(), 2 * (500 + 3000) + 18000 + 4000);
}

#[test]
fn a_forced_route_runs_alone_or_the_call_fails() {
    let choose = |ctx: &Context| {
        let contenders = [
            Contender { route: Route::Primal, budget: 1, run: &|| Ok(1) },
            Contender { route: Route::Completion, budget: 0, run: &|| Ok(2) },
        ];
        race(ctx, &contenders).map(|answer| (answer, ctx.forced_turns()))
    };
    assert_eq!(choose(&Context::new()), Ok((1, 0)));
    assert_eq!(choose(&forcing(Route::Completion)), Ok((2, 1)));
    assert_eq!(choose(&forcing(Route::Sweep)), Ok((1, 0)));
    let ctx = forcing(Route::Walk);
    assert!(choose(&ctx).unwrap_err().is_inapplicable_route());
    assert!(ctx.follow(Route::Primal, || Ok(())).unwrap_err().is_inapplicable_route());
}

#[test]
fn a_budget_counts_every_thread_to_the_tick() {
    for threads in [1, 2, 3].repeat(20) {
        let ctx = eager().with_threads(threads);
        // Each item costs 70 ticks, and 30 for an attempt of its own that fails.
        let item = |ctx: &Context, (): &mut (), _| {
            assert_eq!(ctx.within(30, || ctx.tick(30).and_then(|()| ctx.tick(1)))?, None);
            ctx.tick(70)
        };
        let attempt = |budget| ctx.within(budget, || ctx.parallel(5000, || (), item));
        assert!(attempt(500_001).unwrap().is_some());
        assert_eq!(ctx.work_done(), 500_000);
        assert!(attempt(499_999).unwrap().is_none() && attempt(1000).unwrap().is_none());
        assert_eq!(ctx.work_done(), 500_000 + 499_999 + 1000);
    }
}

#[test]
fn an_attempt_ends_as_soon_as_it_foresees_too_much_work() {
    let ctx = Context::new();
    assert_eq!(ctx.foresee(usize::MAX), Ok(()));
    assert_eq!(ctx.within(1000, || ctx.tick(400).and_then(|()| ctx.foresee(600))), Ok(Some(())));
    assert_eq!(ctx.within(1000, || ctx.tick(400).and_then(|()| ctx.foresee(601))), Ok(None));
    assert_eq!(ctx.work_done(), 400 + 1000);
    assert_eq!(ctx.within(1000, || ctx.within(5000, || ctx.foresee(2000))), Ok(None));
}

#[test]
fn an_outer_budget_ends_an_inner_attempt_with_it() {
    let ctx = Context::new();
    let retry = || -> Result<()> {
        loop {
            ctx.within(300, || endless::<()>(&ctx))?;
        }
    };
    assert_eq!(ctx.within(1000, retry), Ok(None));
    assert_eq!(ctx.work_done(), 1000);
}

#[test]
fn progress_keeps_to_the_outermost_job() {
    let ctx = Context::new();
    let report = || {
        let Progress { route, phase, found } = ctx.report.progress.get();
        Ok((route, phase, found))
    };
    let inner = || {
        ctx.phase("inner");
        ctx.found(0);
        report()
    };
    let outer = || {
        ctx.found(7);
        let during = ctx.subtask("membership", || ctx.follow(Route::MembershipTable, inner))?;
        Ok([during, ctx.follow(Route::Primal, inner)?, report()?])
    };
    let route = Route::Merge.description();
    let expected = [(route, "membership", 7), (route, "inner", 0), (route, "", 7)];
    assert_eq!(ctx.follow(Route::Merge, outer), Ok(expected));
}
