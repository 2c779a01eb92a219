import type { Card } from "@/lib/card/card";
import freeDelivery from "../free-delivery.json" with { type: "json" };
import announcement from "./announcement.json" with { type: "json" };
import appointment from "./appointment.json" with { type: "json" };
import categoryGrid from "./category-grid.json" with { type: "json" };
import checkout from "./checkout.json" with { type: "json" };
import coupon from "./coupon.json" with { type: "json" };
import eventInvite from "./event-invite.json" with { type: "json" };
import feedback from "./feedback.json" with { type: "json" };
import flashSale from "./flash-sale.json" with { type: "json" };
import likeButton from "./like-button.json" with { type: "json" };
import loyaltyBalance from "./loyalty-balance.json" with { type: "json" };
import membership from "./membership.json" with { type: "json" };
import notificationPrompt from "./notification-prompt.json" with { type: "json" };
import onboardingChecklist from "./onboarding-checklist.json" with { type: "json" };
import orderTracker from "./order-tracker.json" with { type: "json" };
import personalPicks from "./personal-picks.json" with { type: "json" };
import photoHero from "./photo-hero.json" with { type: "json" };
import productList from "./product-list.json" with { type: "json" };
import product from "./product.json" with { type: "json" };
import referral from "./referral.json" with { type: "json" };
import saleBanner from "./sale-banner.json" with { type: "json" };
import savedItem from "./saved-item.json" with { type: "json" };
import stampCard from "./stamp-card.json" with { type: "json" };
import storyCarousel from "./story-carousel.json" with { type: "json" };
import survey from "./survey.json" with { type: "json" };
import topPicks from "./top-picks.json" with { type: "json" };
import tripChecklist from "./trip-checklist.json" with { type: "json" };

export interface Template {
  name: string;
  /** What it is for, in a few words. */
  purpose: string;
  card: Card;
}

/** A countdown to a fixed day would be years away, or over. */
function endingSoon(card: object): Card {
  const day = new Date(Date.now() + 3 * 86_400_000).toISOString().slice(0, 10);
  const soon = (key: string, value: unknown): unknown => (key === "until" ? `${day}T23:59:00Z` : value);
  return JSON.parse(JSON.stringify(card, soon));
}

/** What a new card can start from, in the gallery's order. */
export const templates = [
  { name: "Sale banner", purpose: "Lead with one big offer", card: saleBanner },
  { name: "Product", purpose: "Put one item in the spotlight", card: product },
  { name: "Coupon", purpose: "Hand out a code", card: coupon },
  { name: "Picture hero", purpose: "Let a picture do the talking", card: photoHero },
  { name: "Announcement", purpose: "Introduce something new", card: announcement },
  { name: "Price drop", purpose: "Tell each person about their item", card: savedItem },
  { name: "Flash sale", purpose: "Count down to the end", card: endingSoon(flashSale) },
  { name: "Carousel", purpose: "Swipe through three stories", card: storyCarousel },
  { name: "Personal picks", purpose: "List products from your data", card: personalPicks },
  { name: "Points balance", purpose: "Show progress, in four languages", card: loyaltyBalance },
  { name: "Trip checklist", purpose: "Tick things off, and remember them", card: tripChecklist },
  { name: "Survey", purpose: "Collect answers, with no backend", card: survey },
  { name: "Appointment", purpose: "Take a booking with a form", card: appointment },
  { name: "Product list", purpose: "Page through a live catalogue", card: productList },
  { name: "Like button", purpose: "Save a tap to your service", card: likeButton },
  { name: "Category grid", purpose: "Open up the catalogue", card: categoryGrid },
  { name: "Checkout", purpose: "Let your backend lead the way", card: checkout },
  { name: "Membership", purpose: "Sell a plan by its benefits", card: membership },
  { name: "Referral", purpose: "Reward an invitation", card: referral },
  { name: "Event invite", purpose: "Fill the guest list", card: eventInvite },
  { name: "Onboarding checklist", purpose: "Guide the first steps", card: onboardingChecklist },
  { name: "Stamp card", purpose: "Bring regulars back", card: stampCard },
  { name: "Top picks", purpose: "Recommend a few products", card: topPicks },
  { name: "Order tracker", purpose: "Show where a parcel is", card: orderTracker },
  { name: "Notification prompt", purpose: "Ask before the system does", card: notificationPrompt },
  { name: "Feedback", purpose: "Get a rating in one tap", card: feedback },
  { name: "Notice", purpose: "Say one thing, quietly", card: freeDelivery },
] as Template[];
