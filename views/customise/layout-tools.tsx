import type { VNode } from "preact";
import type { Definition } from "../../src/forms/definition/definition.ts";
import { listUrl } from "../../src/forms/urls.ts";
import { Button } from "../kit/button.tsx";
import { MoreMenu } from "../kit/more-menu.tsx";
import { useSignedIn } from "../viewer.tsx";

export const FORM = "layout-form";

export function Tools({ definition }: { definition: Definition }): VNode {
  const { t, user } = useSignedIn();
  const url = `${listUrl(definition)}/customise`;
  return (
    <>
      <Button
        id="layout-mine"
        variant="primary"
        icon="save"
        keys="Ctrl+S"
        form={FORM}
        native={`${url}/layout`}
      >
        {t("customise.saveMine")}
      </Button>
      {user.isAdmin && (
        <Button
          id="layout-company"
          icon="building"
          keys="Ctrl+Shift+S"
          form={FORM}
          native={`${url}/layout?whose=company`}
        >
          {t("customise.saveCompany")}
        </Button>
      )}
      {user.isAdmin && (
        <Button id="field-add" icon="plus" keys="Alt+N" after={[{ open: `${url}/add` }]}>
          {t("customise.add")}
        </Button>
      )}
      <Button id="layout-reset" icon="undo-2" keys="Alt+R" call={`${url}/layout?reset=1`}>
        {t("customise.resetMine")}
      </Button>
      {user.isAdmin && (
        <MoreMenu id="toolbar-more">
          <Button
            id="layout-reset-company"
            variant="quiet"
            icon="undo-2"
            confirm={{ title: t("customise.resetCompany") }}
            call={`${url}/layout?reset=1&whose=company`}
          >
            {t("customise.resetCompany")}
          </Button>
          <Button
            id="customisations-export"
            variant="quiet"
            icon="download"
            keys="Alt+E"
            after={[{ download: "/customisations" }]}
          >
            {t("customise.export")}
          </Button>
          <Button
            id="customisations-import"
            variant="quiet"
            icon="upload"
            keys="Alt+I"
            upload=".json"
            call="/customisations"
          >
            {t("customise.import")}
          </Button>
        </MoreMenu>
      )}
    </>
  );
}
