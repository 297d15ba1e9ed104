//! The vector Argon2id, held against the `argon2` crate.

use std::sync::Arc;

use argon2_rust::params::{Memory, TagLen};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::*;

proptest! {
    #![proptest_config(ProptestConfig { cases: 128, rng_seed: RngSeed::Fixed(19), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn both_agree_at_any_cost_also_in_memory_that_was_used_before(
        costs in vec((8..1200_u32, 1..4_u32), 1..4), password in vec(any::<u8>(), 0..80), salt in vec(any::<u8>(), 8..40), pepper: [u8; 32],
    ) {
        let engine = |cost| argon2_rust::Argon2::new(argon2_rust::Algorithm::Argon2id, argon2_rust::Version::V0x13, cost);
        let mut vector = engine(argon2_rust::Params::default()).hasher();
        for (memory, passes) in costs {
            let (mut expected, mut found) = ([0; 32], [1; 32]);
            let cost = argon2::Params::new(memory, passes, 1, None).unwrap();
            let reference = argon2::Argon2::new_with_secret(&pepper, argon2::Algorithm::Argon2id, argon2::Version::V0x13, cost).unwrap();
            reference.hash_password_into(&password, &salt, &mut expected).unwrap();
            let cost = argon2_rust::Params::builder().memory(Memory::kib(memory.into())).passes(passes).lanes(1).tag_len(TagLen::bytes(32));
            vector.set_argon2(engine(cost.build().unwrap()));
            vector.hash_into_with_ad(&password, &salt, &pepper, &[], &mut found).unwrap();
            prop_assert_eq!(found, expected);
        }
    }
}

#[tokio::test]
async fn a_password_set_under_either_engine_signs_in_under_the_other() {
    let home = Arc::new(Home::new(""));
    let vector = Site::inside(Arc::clone(&home)).await;
    home.configure("passwords.engine = 'reference'");
    let reference = Site::inside(home).await;
    for (mobile, first, second) in [(MOBILE, &vector, &reference), (OTHER_MOBILE, &reference, &vector)] {
        first.register(mobile).await;
        assert!(!second.sign_in(mobile, NEW_PASSWORD).await.is_signed_in().await);
        assert!(second.sign_in(mobile, PASSWORD).await.is_signed_in().await);
    }
}
