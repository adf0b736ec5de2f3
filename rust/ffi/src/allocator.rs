//! The global allocator: the system's, with each change reported to the memory budget.

use std::alloc::{GlobalAlloc, Layout, System};

use kernel::record_allocation;

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// From this size on, a block holds a whole huge page wherever it lies.
const LARGE_BYTES: usize = 4 << 20;

/// Accounts for a block that has gone from `before` to `size` bytes.
#[inline]
fn recorded(block: *mut u8, before: usize, size: usize) -> *mut u8 {
    if !block.is_null() {
        record_allocation(size as isize - before as isize);
        if size >= LARGE_BYTES {
            advise_huge_pages(block);
        }
    }
    block
}

/// Huge pages take a fraction of the time to touch first. The advice covers every page of the
/// block, since the system cannot resize a mapping that is advised in part.
#[cold]
fn advise_huge_pages(_block: *mut u8) {
    // SAFETY: `malloc` has just given the block, and this advice changes no contents.
    #[cfg(target_os = "linux")]
    unsafe {
        let before = _block.addr() % libc::sysconf(libc::_SC_PAGESIZE) as usize;
        let length = before + libc::malloc_usable_size(_block.cast());
        libc::madvise(_block.wrapping_sub(before).cast(), length, libc::MADV_HUGEPAGE);
    }
}

// SAFETY: each method hands its arguments to `System` unchanged. No size exceeds `isize::MAX`.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        recorded(unsafe { System.alloc(layout) }, 0, layout.size())
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        recorded(unsafe { System.alloc_zeroed(layout) }, 0, layout.size())
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        recorded(unsafe { System.realloc(block, layout, size) }, layout.size(), size)
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        record_allocation(-(layout.size() as isize));
        unsafe { System.dealloc(block, layout) }
    }
}
