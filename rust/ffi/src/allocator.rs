//! The global allocator: the system's, with each change reported to the memory budget.

use std::alloc::{GlobalAlloc, Layout, System};

use kernel::record_allocation;

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn recorded(block: *mut u8, change: isize) -> *mut u8 {
    if !block.is_null() {
        record_allocation(change);
    }
    block
}

// SAFETY: each method hands its arguments to `System` unchanged. No size exceeds `isize::MAX`.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        recorded(unsafe { System.alloc(layout) }, layout.size() as isize)
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        recorded(unsafe { System.alloc_zeroed(layout) }, layout.size() as isize)
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        let change = size as isize - layout.size() as isize;
        recorded(unsafe { System.realloc(block, layout, size) }, change)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        record_allocation(-(layout.size() as isize));
        unsafe { System.dealloc(block, layout) }
    }
}
