//! `kaihu export --full`, and reading it back.

use super::*;

const IDS: [&str; 9] = ["complete", "revoked", "declined", "left", "unlinked", "closed", "stopped", "pending", "new"];

/// A user in each state that a merchant can read, under the ids in `IDS`.
async fn populate(shop: &Partner<'_>) {
    let site = shop.site;
    for (n, id) in IDS.into_iter().enumerate() {
        let (mobile, id_card) = (format!("1990000000{}", n + 1), with_check_digit(&format!("1101011990010299{n}")));
        let user_no = shop.register(&mobile, id).await.text("/htouhui_user_id");
        if id == "new" {
            continue;
        }
        let request = json!({"htouhui_user_id": user_no, "third_party_user_id": id, "id_card": id_card});
        let mut user = site.browser();
        user.get(&shop.ask_to_open(request).await.text("/url")).await.submit(&[("step", "prove")]).await;
        user.enter_code(&mobile).await;
        match id {
            "declined" => drop(user.submit(&[("bank_card", "6200000000000013"), ("agree", "on")]).await),
            "pending" => drop(user.submit(&[("bank_card", "6200000000000021"), ("agree", "on")]).await),
            "left" => drop(user.submit(&[("step", "leave")]).await),
            _ => drop(user.open_account().await),
        }
        let (operator, uid) = (
            kaihu::service::Ctx::of(site.app().unwrap(), kaihu::service::Actor::Operator),
            site.home.select("uid", &format!("users WHERE user_no = '{user_no}'")).remove(0),
        );
        let by_staff = async |action| {
            kaihu::service::support::actions::act(&operator, uid.clone(), action, "a test").await.unwrap()
        };
        match id {
            "revoked" => drop(shop.post("/openapi/user/revoke", json!({"third_party_user_id": id})).await),
            "unlinked" => drop(shop.post("/openapi/user/unlink", json!({"third_party_user_id": id})).await),
            "closed" => {
                site.home.execute(&format!("UPDATE users SET closure_requested_at = 1 WHERE uid = '{uid}'")).unwrap();
                by_staff(Action::ApproveClosure).await
            }
            "stopped" => by_staff(Action::SetFundsStopped(true)).await,
            _ => {}
        }
        site.settle().await;
    }
    shop.post("/openapi/user/update", json!({"third_party_user_id": "new", "is_borrower": 1})).await.is(200, 0);
}

/// Each query's answer, and apart from it its sequence.
async fn answers(shop: &Partner<'_>) -> (Vec<Value>, Vec<Option<i64>>) {
    let answers = join_all(IDS.map(|id| shop.about(id))).await.into_iter();
    answers
        .map(|mut it| (it.as_object_mut().unwrap().remove("sequence").and_then(|it| it.as_i64()), it))
        .map(|(n, it)| (it, n))
        .unzip()
}

async fn export(site: &Site) -> String {
    let ran = site.home.run(&["export", "--full"]).await;
    ran.prints("It leaves out");
    ran.succeeded()
}

/// A new installation with the master key of `old`.
async fn successor(old: &Site, postgres: Option<String>) -> Site {
    let home = Home::on(postgres, "");
    home.write("data/master.key", std::fs::read(old.home.path("data/master.key")).unwrap());
    Site::inside(Arc::new(home)).await
}

#[tokio::test]
async fn every_query_gives_the_same_answer_on_the_other_database_and_back() {
    let mut site = Site::inside(Arc::new(Home::on(None, ""))).await;
    let shop = site.partner("shop", "open,member").await;
    populate(&shop).await;
    shop.host(json!({"loginMobile": "19900000020"})).await.text("/userNo");
    let (expected, mut sequences) = answers(&shop).await;
    let details = expected.iter().map(|it| it["detail"].as_str().unwrap());
    assert_eq!(
        details.collect::<Vec<_>>().join(" "),
        "complete revoked declined left unlinked closed suspended bank_pending not_started"
    );
    let counts =
        |site: &Site| ["users", "passwords", "origins", "consents", "hosted_users"].map(|table| site.home.count(table));
    let all_counts = counts(&site);

    for postgres in [fresh_postgres(), None] {
        let (file, new) = (export(&site).await, successor(&site, postgres).await);
        assert_eq!(site.home.count("audit WHERE action LIKE '%export%'"), 1);
        new.home.import(&file, &["--dry-run"]).await.prints("No partner has this id");
        let shop = new.partner("shop", "open,member").await;
        new.home.import(&file[..file.len() - 9], &[]).await.failed_saying("cut short");
        new.home.import(&file, &[]).await.prints("10 added, 0 already here, 0 refused");
        new.home.import(&file, &[]).await.prints("0 added, 10 already here, 0 refused");
        let (found, later) = answers(&shop).await;
        assert_eq!((&found, counts(&new)), (&expected, all_counts));
        assert!(later.iter().zip(&sequences).all(|(new, old)| new > old || old.is_none()), "{later:?} {sequences:?}");
        (sequences, site) = (later, new);
    }
    let mut user = site.sign_in(MOBILE, PASSWORD).await;
    user.get("/profile/privacy").await.says("SHOP Ltd");
    let agreed = user.attributes("a[href^='/agreements/']", "href").remove(0);
    user.get(&agreed).await.is("portal-terms");
    site.home.rotate_key().await;
}

#[tokio::test]
async fn under_another_key_it_says_what_is_lost() {
    let (old, new) = (Site::start().await, Site::start().await);
    let mut user = authorised(&old.partner("shop", "open").await).await;
    Authenticator::enrol(&mut user).await;
    let (file, shop) = (export(&old).await, new.partner("shop", "open").await);
    let thinned: String = file.split_inclusive('\n').filter(|line| !line.starts_with("{\"user")).collect();
    new.home.import(&thinned, &[]).await.prints("1 more");
    let damaged = file.replacen("\n", "\n{\"user\":7}\n", 1);
    let ran = new.home.import(&damaged, &[]).await;
    ran.prints("1 added").prints("line 2: This is not").prints("must reset them").prints("second factors do not move");
    assert_eq!((shop.sees("u1").await[0].clone(), new.home.count("passwords")), (json!(3), 0));
    // They have signed in, although not here, so no file may give them a password.
    new.home
        .import(&format!("mobile,password_md5\n{MOBILE},{}\n", "a".repeat(32)), &["--update"])
        .await
        .prints("0 updated");
}

#[tokio::test]
async fn a_hold_moves_with_its_user_and_can_still_be_undone() {
    let old = Site::start().await;
    authorised(&old.partner("shop", "open").await).await;
    crate::assurance::staff_replace_mobile(&old, OTHER_MOBILE).await.unwrap();
    let (file, new, stranger) = (export(&old).await, successor(&old, fresh_postgres()).await, Site::start().await);
    let (shop, _other) = (new.partner("shop", "open").await, stranger.partner("shop", "open").await);
    stranger.home.import(&file, &[]).await.prints("only the same master key");
    new.home.import(&file, &[]).await.succeeded();
    new.sign_in(OTHER_MOBILE, PASSWORD).await.get(&shop.link_to_pay("p1").await).await.says("hold");
    assert_eq!(new.home.select("contact", "undo_items WHERE contact IS NOT NULL"), [format!("+86{MOBILE}")]);
}

#[tokio::test]
async fn another_system_can_verify_a_password_as_the_guide_says() {
    use argon2::{Algorithm, Argon2, Params, PasswordHash, PasswordVerifier, Version};
    use base64::prelude::{BASE64_STANDARD, Engine};

    let site = Site::start().await;
    site.register(MOBILE).await;
    let user: Value = serde_json::from_str(export(&site).await.lines().rev().nth(1).unwrap()).unwrap();
    let key =
        BASE64_STANDARD.decode(std::fs::read_to_string(site.home.path("data/master.key")).unwrap().trim()).unwrap();
    let mut pepper = [0; 32];
    hkdf::Hkdf::<sha2::Sha256>::new(Some(b"kaihu"), &key).expand(b"pepper", &mut pepper).unwrap();
    let argon2 = Argon2::new_with_secret(&pepper, Algorithm::Argon2id, Version::V0x13, Params::DEFAULT).unwrap();
    let hash = PasswordHash::new(user["user"]["passwords"][0]["argon2id"]["phc"].as_str().unwrap()).unwrap();
    assert_eq!(
        [PASSWORD, NEW_PASSWORD].map(|it| argon2.verify_password(md5(it).as_bytes(), &hash).is_ok()),
        [true, false]
    );
}
