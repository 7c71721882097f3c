import type { VNode } from "preact";
import { Document } from "./document.tsx";
import { Button } from "./kit/button.tsx";
import { Dialog } from "./kit/dialog.tsx";
import { Icon } from "./kit/icon.tsx";
import { useT } from "./viewer.tsx";

interface Typed {
  readonly company?: string;
  readonly username?: string;
}

const AUTOCOMPLETE = { company: "organization", username: "username", password: "current-password" } as const;

function Credentials(typed: Typed): VNode {
  const t = useT();
  const focused = !typed.company ? "company" : !typed.username ? "username" : "password";
  return (
    <>
      {(["company", "username", "password"] as const).map((name) => {
        const shared = {
          id: `sign-in-${name}`,
          name,
          autocomplete: AUTOCOMPLETE[name],
          autofocus: name === focused,
        };
        return (
          <div
            class="field"
            data-field={name}
            data-locator={`login.${name}`}
            data-enter-submits={name === "password" || undefined}
          >
            <label for={shared.id}>{t(`signIn.${name}`)}</label>
            <div class="control">
              {name === "password" ? (
                <input {...shared} type="password" required />
              ) : (
                <input
                  {...shared}
                  type="text"
                  value={typed[name]}
                  autocapitalize="off"
                  spellcheck={false}
                  required
                />
              )}
            </div>
          </div>
        );
      })}
    </>
  );
}

export function SignInProblem({ message, isUpdate }: { message?: string; isUpdate?: boolean }): VNode {
  return (
    <p
      id="sign-in-problem"
      class="form-status"
      role="alert"
      hx-swap-oob={isUpdate ? "textContent" : undefined}
    >
      {message}
    </p>
  );
}

interface SignInProps extends Typed {
  readonly next: string;
  readonly problem?: string;
  readonly signOutOthers?: boolean;
}

export function SignInPage({ next, problem, signOutOthers = true, ...typed }: SignInProps): VNode {
  const t = useT();
  return (
    <Document title={t("signIn.title")}>
      <main class="card-page">
        <form class="card sign-in" method="post" action="/login">
          <h1>
            <Icon name="book-open-text" />
            {t("app.name")}
          </h1>
          <input type="hidden" name="next" value={next} />
          <Credentials {...typed} />
          <label class="tick">
            <input type="checkbox" name="signOutOthers" checked={signOutOthers} />
            {t("signIn.signOutOthers")}
          </label>
          <SignInProblem message={problem} />
          <Button variant="primary" native>
            {t("signIn.title")}
          </Button>
        </form>
      </main>
    </Document>
  );
}

/** Renews a sign-in over the page that needs it. */
export function SignInDialog(typed: Typed): VNode {
  const t = useT();
  return (
    <Dialog id="sign-in-again" title={t("signIn.again")} size="small">
      <form class="sign-in" method="post" action="/login" data-renewal>
        <p>{t("signIn.expired")}</p>
        <Credentials {...typed} />
        <SignInProblem />
        <Button variant="primary" native>
          {t("signIn.title")}
        </Button>
      </form>
    </Dialog>
  );
}
