// A merchant on the types that openapi-typescript makes from the OpenAPI document.
import createClient from "openapi-fetch";

/** @import { paths, webhooks } from "../../../target/openapi" */

/**
 * @param {string} baseUrl
 * @param {string} credentials
 */
export function merchantAt(baseUrl, credentials) {
  /** @type {import("openapi-fetch").Client<paths>} */
  const api = createClient({ baseUrl, headers: { Authorization: `Basic ${btoa(credentials)}` } });
  const [third_party_user_id, mobile, order_no] = ["typed", "19900020000", "p1"];
  return {
    async begin() {
      const registered = await api.POST("/openapi/user/register", { body: { mobile, password: "first-secret", third_party_user_id } });
      const [notify_url, return_url] = [`${baseUrl}/demo/notify`, `${baseUrl}/demo/inbox`];
      const holder = { htouhui_user_id: registered.data?.htouhui_user_id, id_card: "110101199001029920", real_name: "测试" };
      const { data, error } = await api.POST("/openapi/user/openAccount", { body: { ...holder, third_party_user_id, notify_url, return_url } });
      if (error) throw new Error(error.message);
      return data.url;
    },
    async standing() {
      const { data } = await api.GET("/openapi/user/query", { params: { query: { third_party_user_id } } });
      // @ts-expect-error The types know the statuses.
      if (data?.status === 4) throw new Error("no such status");
      /** @type {Partial<webhooks["notification"]["post"]["requestBody"]["content"]["application/json"]>} */
      const standing = { status: data?.status, detail: data?.detail };
      return standing;
    },
    /** @param {string} amount */
    async linkToPay(amount) {
      const { data, error } = await api.POST("/openapi/payment/confirm", { body: { third_party_user_id, order_no, amount, purpose: "payment", description: "A kettle" } });
      if (error) throw new Error(error.message);
      return data.url;
    },
    /** @param {string} amount */
    async redeem(amount) {
      const { data, error } = await api.POST("/openapi/payment/redeem", { body: { order_no, amount, request_id: "r1" } });
      return error ? error.code : { state: data.state, amount_fen: data.amount_fen };
    },
    /** @param {"restrict" | "lift"} call */
    async stopFunds(call) {
      const { data, error } = await api.POST(`/openapi/manage/user/${call}`, { body: { who: mobile, kind: "funds_stopped", reason: "rule 17" } });
      if (error) throw new Error(error.message);
      return data.restrictions;
    },
  };
}
