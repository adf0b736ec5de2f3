//! A hash set of vectors, stored flat.

use crate::arith::{Int, Rows};
use crate::control::{Context, Result};
use hashbrown::{DefaultHashBuilder, HashTable};
use std::hash::BuildHasher;

/// A table is split in this many once it is large, so that no rehash is long enough to delay an
/// interrupt. Both numbers are estimates: no recorded timing backs them.
const SHARDS: usize = 256;
const UNSHARDED_ROWS: usize = 1 << 16;

/// Distinct rows, numbered in the order of their arrival.
pub(crate) struct RowSet<T> {
    rows: Rows<T>,
    tables: Vec<HashTable<usize>>,
    hasher: DefaultHashBuilder,
}

impl<T: Int> RowSet<T> {
    pub fn new(width: usize) -> Self {
        let (tables, hasher) = (vec![HashTable::new()], DefaultHashBuilder::default());
        RowSet { rows: Rows::new(width), tables, hasher }
    }

    pub fn rows(&self) -> &Rows<T> {
        &self.rows
    }

    pub fn into_rows(self) -> Rows<T> {
        self.rows
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn clear(&mut self) {
        self.rows.truncate(0);
        self.tables.truncate(1);
        self.tables[0].clear();
    }

    #[inline]
    pub fn position(&self, row: &[T]) -> Option<usize> {
        self.find(self.hasher.hash_one(row), row)
    }

    /// The number of the row, and whether it is new.
    #[inline]
    pub fn insert(&mut self, ctx: &Context, row: &[T]) -> Result<(usize, bool)> {
        ctx.tick(row.len() + 16)?;
        let hash = self.hasher.hash_one(row);
        if let Some(position) = self.find(hash, row) {
            return Ok((position, false));
        }
        let position = self.len();
        if position == UNSHARDED_ROWS {
            self.tables = vec![HashTable::new(); SHARDS];
            (0..position).for_each(|i| self.enter(self.hasher.hash_one(&self.rows[i]), i));
        }
        self.rows.push(ctx, row)?;
        self.enter(hash, position);
        Ok((position, true))
    }

    /// The table uses the lowest and the highest bits of a hash itself.
    #[inline]
    fn shard(&self, hash: u64) -> usize {
        (hash >> 40) as usize & (self.tables.len() - 1)
    }

    #[inline]
    fn find(&self, hash: u64, row: &[T]) -> Option<usize> {
        self.tables[self.shard(hash)].find(hash, |&i| self.rows[i] == *row).copied()
    }

    fn enter(&mut self, hash: u64, position: usize) {
        let shard = self.shard(hash);
        self.tables[shard].insert_unique(hash, position, |&i| self.hasher.hash_one(&self.rows[i]));
    }
}
