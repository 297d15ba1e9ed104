//! Identity details in an import and an export.

use super::*;
use crate::portal::avatar::grey_jpeg;

const HEADER: &str =
    "user_no,手机号,姓名,证件类型,证件号码,证件国别,出生日期,证件起始日期,证件到期日,国籍,性别,职业,经常居住地\n";
const ROWS: &str = "10000000001,19900000001,测试样例,身份证,110101199001029920,,,2020.03.01,20400301,中国,2,学生,=测试路 1 号\n\
    10000000002,19900000002,TEST SAMPLE,护照,K1234567E,SG,1985/3/27,2019-03-01,9999-12-31,SGP,女,retired,\n";

async fn import(home: &Home, text: &str, flags: &[&str]) -> Ran {
    std::fs::write(home.path("users.csv"), text).unwrap();
    home.run(&[&["import", "users.csv"], flags].concat()).await
}

/// The columns from `birth_date` on.
async fn exported(home: &Home) -> Vec<String> {
    let file = home.run(&["export"]).await.succeeded();
    let mut rows: Vec<_> =
        file.lines().skip(1).map(|row| row.split(',').skip(18).collect::<Vec<_>>().join(",")).collect();
    rows.sort();
    rows
}

#[tokio::test]
async fn details_and_pictures_move_in_and_out_and_in_again() {
    let (home, next) = (Home::new(EVERYTHING), Home::new(EVERYTHING));
    import(&home, &format!("{HEADER}{ROWS}"), &[]).await.succeeded();
    let expected = [",2020-03-01,2040-03-01,,,,student,'=测试路 1 号", "1985-03-27,2019-03-01,,1,SG,female,retired,"];
    assert_eq!(exported(&home).await, expected);
    import(&next, &home.run(&["export"]).await.succeeded(), &[]).await.succeeded();
    assert_eq!(exported(&next).await, expected);

    std::fs::create_dir(home.path("in")).unwrap();
    for (name, file) in [("10000000001-front.JPG", grey_jpeg(320, 240, 0)), ("10000000001-back.jpg", b"%PDF".to_vec())]
    {
        std::fs::write(home.path("in").join(name), file).unwrap();
    }
    for name in ["10000000009-front.jpg", "scan.jpg"] {
        std::fs::write(home.path("in").join(name), grey_jpeg(320, 240, 0)).unwrap();
    }
    for totals in ["1 added, 0 already here, 3 refused", "0 added, 1 already here, 3 refused"] {
        let ran = home.run(&["pictures", "import", "in"]).await;
        assert!(
            ran.stdout.contains(totals)
                && ["is a PDF", "no imported customer", "name it as"].iter().all(|it| ran.stderr.contains(it))
        );
    }
    assert!(home.run(&["pictures", "export", "out"]).await.succeeded().contains("Wrote 1 "));
    assert!(
        next.run(&["pictures", "import", &home.path("out").to_string_lossy()]).await.succeeded().contains("1 added")
    );
}

#[tokio::test]
async fn a_doubtful_value_refuses_its_row_and_an_update_adds_only_what_is_lacking() {
    let home = Home::new(EVERYTHING);
    for (good, bad, column) in [
        ("2019-03-01", "01/03/2019", "id_valid_from"),
        ("9999-12-31", "", "id_valid_until"),
        ("女", "1", "sex"),
        ("retired", "教师", "occupation"),
    ] {
        let ran = import(&home, &format!("{HEADER}{}", ROWS.replace(good, bad)), &["--dry-run"]).await;
        assert!(ran.stderr.contains(&format!("line 3, column {column}")), "{}", ran.stderr);
    }
    import(&home, &format!("{HEADER}{ROWS}"), &[]).await.succeeded();
    let corrected = format!("{HEADER}{}", ROWS.replace("retired,", "clerk,there"));
    for totals in ["1 updated", "0 updated"] {
        assert!(import(&home, &corrected, &["--update"]).await.succeeded().contains(totals));
    }
    assert!(exported(&home).await[1].ends_with("retired,there"));
}

#[tokio::test]
async fn columns_that_are_not_collected_are_left_out_with_a_warning_as_before() {
    let home = Home::new("");
    let ran = import(&home, "mobile,性别,occupation\n19900000001,未知,教师\n", &[]).await;
    assert!(ran.stderr.contains("性别, occupation") && ran.succeeded().contains("1 added"));
}
