use super::*;

#[tokio::test]
async fn a_caller_check_says_only_whether_it_all_matches_and_not_for_ever() {
    let site = Site::start().await;
    authorised(&site.partner("shop", "open").await).await;
    search(&mut staff_member(&site, "viewer").await, MOBILE).await.hides("card_end");
    let mut desk = staff_member(&site, "support").await;
    search(&mut desk, MOBILE).await.submit(&[("card_end", "5")]).await.refuses("card_end", "4");
    desk.submit(&[("id_card", ID_CARD), ("card_end", "0005")]).await.says("caller said matches").hides(ID_CARD);
    for (id_card, card_end) in
        [(OTHER_ID_CARD, "0005"), (ID_CARD, "0006"), ("nonsense", ""), ("", "1234"), ("", "1235")]
    {
        desk.submit(&[("id_card", id_card), ("card_end", card_end)]).await.says("does not match");
    }
    desk.submit(&[("id_card", ID_CARD), ("card_end", "")]).await.hides("caller said matches");
    let logged = site.home.select("changes", "audit WHERE action = 'staff.caller_checked'");
    assert!(logged.len() == 6 && !logged.concat().contains(ID_CARD));
}

#[tokio::test]
async fn grave_changes_wait_for_a_second_person() {
    let site = Site::with("staff.second_approval = true").await;
    site.register(MOBILE).await;
    let (mut first, mut second) = (staff_member(&site, "admin").await, staff_member(&site, "support").await);
    let mobiles = || site.home.select("value", "identifiers");
    carry_out(search(&mut first, MOBILE).await, "Release mobile", &[]).await.says("a second person must approve");
    let mut stale = search(&mut second, MOBILE).await.follow("Approve").await.clone();
    carry_out(&mut first, "Replace mobile", &[("identifier", OTHER_MOBILE)]).await;
    first.submit(&[("code", &site.code(OTHER_MOBILE).await), REASON]).await.hides("/approve?");
    stale.submit(&[REASON]).await.is("staff-task").says("answered or replaced");
    assert_eq!(second.get("/staff").await.texts("#approvals a").len(), 1);
    let approve = search(&mut second, MOBILE).await.attributes("a[href*='/approve?']", "href").remove(0);
    first.get(&approve).await.submit(&[REASON]).await.says("Someone else must approve");
    assert_eq!(mobiles(), ["+8619900000001"]);

    second.get(&approve).await.submit(&[REASON]).await;
    carry_out(carry_out(&mut second, "Release mobile", &[]).await, "Refuse", &[]).await.hides("/refuse?");
    assert_eq!(mobiles(), ["+8619900000002"]);
}
