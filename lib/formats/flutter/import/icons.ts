import { ICON_SET } from "../../../card/icon-set";
import { own } from "../../../card/values";
import type { Source } from "../../import/source";

/** For each Lucide icon, the Material and Cupertino names that mean it and are not spelt alike. */
const MEANS: Record<string, string> = {
  "arrow-down": "arrow_downward swipe_down south",
  "arrow-left": "arrow_back west",
  "arrow-right": "arrow_forward arrow_right_alt east",
  "arrow-up": "arrow_upward north",
  "badge-check": "verified verified_user",
  bell: "notifications notifications_none notifications_active add_alert",
  "building-2": "apartment business",
  calendar: "calendar_today calendar_month event date_range",
  camera: "camera_alt photo_camera",
  car: "directions_car",
  check: "done checkmark",
  "check-check": "done_all",
  "chevron-down": "expand_more keyboard_arrow_down arrow_drop_down",
  "chevron-left": "arrow_back_ios arrow_back_ios_new keyboard_arrow_left back",
  "chevron-right": "arrow_forward_ios keyboard_arrow_right navigate_next forward",
  "chevron-up": "expand_less keyboard_arrow_up arrow_drop_up",
  "chevrons-right": "double_arrow",
  circle: "radio_button_unchecked blur_circular",
  "circle-alert": "error",
  "circle-check": "check_circle task_alt",
  "circle-dot": "radio_button_checked",
  "circle-play": "play_circle",
  "circle-plus": "add_circle",
  "circle-question-mark": "help",
  "circle-user": "account_circle",
  "circle-x": "cancel",
  clock: "schedule access_time",
  copy: "content_copy",
  "dollar-sign": "attach_money",
  ellipsis: "more_horiz",
  "ellipsis-vertical": "more_vert",
  "external-link": "open_in_new launch",
  eye: "visibility remove_red_eye",
  "eye-off": "visibility_off",
  "file-text": "description article",
  flame: "local_fire_department whatshot",
  funnel: "filter_list filter_alt",
  gift: "card_giftcard wallet_giftcard redeem",
  globe: "language public",
  heart: "favorite",
  house: "home",
  image: "photo crop_original photo_library",
  landmark: "account_balance",
  "layout-grid": "grid_view apps dashboard space_dashboard widgets category",
  list: "view_list list_alt",
  "log-in": "login",
  "log-out": "logout exit_to_app",
  mail: "email",
  "map-pin": "location_on place",
  "message-square": "message chat chat_bubble comment sms",
  minus: "remove",
  moon: "dark_mode",
  pencil: "edit create",
  phone: "call",
  plane: "flight flight_takeoff",
  play: "play_arrow",
  plus: "add",
  "refresh-cw": "refresh sync",
  "share-2": "share",
  shield: "security",
  "sliders-horizontal": "tune slider_horizontal_3",
  square: "check_box_outline_blank",
  "square-check": "check_box",
  sun: "light_mode wb_sunny",
  table: "table_chart table_rows",
  tag: "local_offer sell label",
  "thumbs-down": "thumb_down",
  "thumbs-up": "thumb_up",
  "toggle-right": "toggle_on",
  trash: "delete",
  "triangle-alert": "warning",
  trophy: "emoji_events",
  truck: "local_shipping",
  type: "text_fields",
  user: "person",
  users: "group people groups",
  utensils: "restaurant",
  wallet: "account_balance_wallet",
  x: "close clear xmark",
  zap: "bolt flash_on",
};

const LUCIDE = new Map(
  Object.entries(MEANS).flatMap(([icon, names]) => names.split(" ").map((name) => [name, icon])),
);

/** The Lucide icon for one of Flutter's. */
export function iconNamed(source: Source): string {
  const given = typeof source.value === "string" ? (source.text() ?? "") : "";
  const name = given.slice(0, 100).replace(/(?:_(?:outlined?|rounded|sharp|solid|fill|filled|border))+$/, "");
  const icon = [LUCIDE.get(name), name.replaceAll("_", "-")].find((each) => each && own(ICON_SET, each));
  source.approximated(
    icon ? `The icon is Lucide's “${icon}”.` : "No Lucide icon is known for this one, so a circle stands in.",
  );
  return icon ?? "circle-dashed";
}
