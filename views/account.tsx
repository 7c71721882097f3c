import type { VNode } from "preact";
import { clockIn } from "../src/values/calendar.ts";
import { dateType } from "../src/values/date.ts";
import { Button } from "./kit/button.tsx";
import { Screen } from "./screen.tsx";
import { useSignedIn } from "./viewer.tsx";

export function WorkingDateButton({ isUpdate }: { isUpdate?: boolean }): VNode {
  const { t, formats, company, now } = useSignedIn();
  const isToday = formats.workingDate === clockIn(company.timeZone, now).date;
  return (
    <div
      id="working-date"
      class={isToday ? undefined : "moved"}
      title={t("workingDate.title")}
      hx-swap-oob={isUpdate ? "outerHTML:global #working-date" : undefined}
    >
      <Button
        id="working-date-button"
        data-description={t("workingDate.title")}
        variant="quiet"
        icon={isToday ? "calendar" : "calendar-clock"}
        keys="Alt+W"
        after={[{ open: "/working-date" }]}
      >
        {dateType.format(formats.workingDate, formats)}
      </Button>
    </div>
  );
}

/** The foot of the menu: who is working, where and when. */
export function Account(): VNode {
  const { t, company, user } = useSignedIn();
  return (
    <div class="menu-account">
      <p>
        <strong>{company.name}</strong>
        <span class="muted">{user.name}</span>
      </p>
      <WorkingDateButton />
      <form class="row" method="post" action="/logout">
        <Button
          id="language-button"
          variant="quiet"
          icon="languages"
          label={t("language.title")}
          after={[{ open: "/language" }]}
        />
        <Button
          id="theme-button"
          variant="quiet"
          icon="palette"
          label={t("theme.title")}
          after={[{ tab: "/m/theme" }]}
        />
        <Button
          id="password-button"
          variant="quiet"
          icon="key-round"
          label={t("password.title")}
          after={[{ open: "/password" }]}
        />
        <Button id="sign-out" variant="quiet" icon="log-out" native>
          {t("app.signOut")}
        </Button>
      </form>
    </div>
  );
}

export function Companies({
  companies,
}: {
  companies: readonly { code: string; name: string; isAdmin: boolean }[];
}): VNode {
  const { t, company, user } = useSignedIn();
  const toolbar = user.isAdmin && (
    <Button id="company-new" variant="primary" icon="plus" keys="Alt+N" after={[{ open: "/companies/new" }]}>
      {t("company.new")}
    </Button>
  );
  return (
    <Screen title={t("company.plural")} toolbar={toolbar}>
      <form class="tiles" method="post" action="/companies/switch" data-arrows>
        {companies.map(({ code, name, isAdmin }) => (
          <button
            type="submit"
            class="tile"
            name="code"
            value={code}
            aria-current={code === company.code}
            autofocus={code === company.code}
          >
            <strong>{name}</strong>
            <span class="muted">
              {[code, isAdmin && t("company.admin"), code === company.code && t("company.current")]
                .filter(Boolean)
                .join(" · ")}
            </span>
          </button>
        ))}
      </form>
    </Screen>
  );
}
