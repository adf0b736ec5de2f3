//! The inequalities of a cone.

use crate::arith::{Matrix, Vector};
use crate::control::{Context, Result};
use std::cell::OnceCell;

/// They can be millions, and are only listed or stored by some calls. So they become vectors, which take
/// many times the memory, only when that is asked for.
pub(crate) struct Forms {
    pub matrix: Matrix,
    vectors: OnceCell<Vec<Vector>>,
}

impl From<Matrix> for Forms {
    fn from(matrix: Matrix) -> Forms {
        Forms { matrix, vectors: OnceCell::new() }
    }
}

impl Forms {
    pub fn new(ctx: &Context, width: usize, vectors: Vec<Vector>) -> Result<Forms> {
        Ok(Forms { matrix: Matrix::from_vectors(ctx, width, &vectors)?, vectors: vectors.into() })
    }

    pub fn len(&self) -> usize {
        self.matrix.len()
    }

    pub fn vectors(&self, ctx: &Context) -> Result<&[Vector]> {
        if let Some(vectors) = self.vectors.get() {
            return Ok(vectors);
        }
        let vectors = self.matrix.to_vectors(ctx)?;
        Ok(self.vectors.get_or_init(|| vectors))
    }
}
