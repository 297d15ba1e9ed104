import { createHash } from "node:crypto";

export const MOBILE = "19900020000";
export const EMAIL = "test@example.com";
export const PASSWORD = "lantern-by-the-river";
export const PIN = "492817";
export const NEW_PIN = { pay_password: PIN, pay_password_confirm: PIN };
export const IDENTITY = { real_name: "测试样例", id_card: "110101199001029920" };

export const CARD = "6200000000000005";
export const DECLINED_CARD = "6200000000000013";
export const STALLED_CARD = "6200000000000021";
/** The bank takes it, and from then on refuses to revoke, suspend or close. */
export const STUBBORN_CARD = "6200000000000047";
/** The sandbox asks for its code, for its page, or for a review. */
export const WAITING_CARDS = { code: "6200000000000088", page: "6200000000000096", review: "6200000000000104" };
export const SANDBOX_CODE = "246810";
export const OTHER_CARD = "6200000000000062";

/** The member API takes passwords in this form. */
export const md5 = (text) => createHash("md5").update(text).digest("hex");
