//! Argon2id, by the `argon2` crate or by faster vector code that must first agree with it.

use std::sync::LazyLock;

use argon2::{Algorithm, Argon2, Block, Params, Version};
use argon2_rust::params::{Memory, TagLen};

use super::{Fault, Result};
use crate::config::Engine;

/// The least memory to reserve, in 1 KiB blocks. glibc keeps freed buffers of up to 32 MiB, but returns larger ones to
/// the system. The spare pages are never touched, so they cost nothing.
const RETURNABLE_BLOCKS: usize = 33 * 1024;

type Tag = [u8; Params::DEFAULT_OUTPUT_LEN];

pub(crate) struct Input {
    pub cost: Params,
    pub pepper: [u8; 32],
    pub password: Vec<u8>,
    pub salt: Vec<u8>,
}

/// Whether the vector code that this processor selects agrees with the reference. Checked at the first hash.
static VECTOR_AGREES: LazyLock<bool> = LazyLock::new(|| {
    // This cost exercises several passes, and more than one block of addresses in a segment.
    let agrees = Params::new(1024, 3, 1, None).is_ok_and(|cost| {
        let input = Input { cost, pepper: [3; 32], password: vec![1; 32], salt: vec![2; 16] };
        let mut memory = WorkingMemory::default();
        matches!((memory.by_reference(&input), memory.by_vector(&input)), (Ok(known), Ok(found)) if known == found)
    });
    if !agrees {
        tracing::error!("the vector Argon2id gives a wrong answer on this machine, so the reference is used");
    }
    agrees
});

/// One thread's Argon2 memory, reused between hashes.
#[derive(Default)]
pub(crate) struct WorkingMemory {
    reference: Vec<Block>,
    vector: Option<argon2_rust::Hasher>,
}

impl WorkingMemory {
    pub fn hash(&mut self, engine: Engine, input: &Input) -> Result<Tag> {
        if engine == Engine::Vector && *VECTOR_AGREES { self.by_vector(input) } else { self.by_reference(input) }
    }

    fn by_reference(&mut self, Input { cost, pepper, password, salt }: &Input) -> Result<Tag> {
        let (memory, mut tag) = (&mut self.reference, Tag::default());
        memory.reserve_exact(cost.block_count().max(RETURNABLE_BLOCKS).saturating_sub(memory.len()));
        memory.resize(cost.block_count(), Block::new());
        Argon2::new_with_secret(pepper, Algorithm::Argon2id, Version::V0x13, cost.clone())
            .and_then(|argon2| argon2.hash_password_into_with_memory(password, salt, &mut tag, memory))
            .map_err(Fault::caused_by)?;
        Ok(tag)
    }

    fn by_vector(&mut self, Input { cost, pepper, password, salt }: &Input) -> Result<Tag> {
        let cost = argon2_rust::Params::builder()
            .memory(Memory::kib(cost.m_cost().into()))
            .passes(cost.t_cost())
            .lanes(cost.p_cost())
            .tag_len(TagLen::bytes(size_of::<Tag>() as u64));
        let (algorithm, version) = (argon2_rust::Algorithm::Argon2id, argon2_rust::Version::V0x13);
        let argon2 = argon2_rust::Argon2::new(algorithm, version, cost.build().map_err(Fault::caused_by)?);
        let (hasher, mut tag) = (self.vector.get_or_insert_with(|| argon2.hasher()), Tag::default());
        hasher.set_argon2(argon2);
        hasher.hash_into_with_ad(password, salt, pepper, &[], &mut tag).map_err(Fault::caused_by)?;
        Ok(tag)
    }
}
