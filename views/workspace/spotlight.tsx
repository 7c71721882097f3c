import type { VNode } from "preact";
import type { SpotlightProvider, SpotlightResult } from "../../src/workspace/parts.ts";
import { Dialog } from "../kit/dialog.tsx";
import { Icon } from "../kit/icon.tsx";
import { Picker, Results } from "../kit/picker.tsx";
import { useT } from "../viewer.tsx";

const ID = "spot";

export type Groups = readonly {
  readonly provider: SpotlightProvider;
  readonly results: readonly SpotlightResult[];
}[];

export function SpotlightResults({ groups }: { groups: Groups }): VNode {
  const t = useT();
  const shown = groups.filter(({ results }) => results.length > 0);
  return (
    <Results
      id={ID}
      label={t("spotlight.title")}
      source="/spotlight/results"
      hint={t("lookup.hint")}
      empty={shown.length === 0 ? t("lookup.none") : undefined}
      isUnpaged
    >
      {shown.map(({ provider, results }, group) => (
        <tbody>
          <tr class="group-heading">
            <th scope="rowgroup">{t(provider.label)}</th>
          </tr>
          {results.map((result, index) => (
            <tr
              id={`${ID}-${group}-${index}`}
              aria-selected={group + index === 0}
              data-option
              data-close="ok"
              data-value={JSON.stringify(result.steps)}
            >
              <td>
                <span class="row found">
                  {(provider.view?.(result) as VNode | undefined) ?? (
                    <>
                      <Icon name={result.icon ?? "file"} />
                      <span>{result.title}</span>
                      <span class="muted toolbar-end">{result.detail}</span>
                    </>
                  )}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      ))}
    </Results>
  );
}

export function Spotlight({ groups }: { groups: Groups }): VNode {
  const t = useT();
  return (
    <Dialog id="spotlight-dialog" title={t("spotlight.title")} returns={{ name: "spotlightChose" }}>
      <Picker id={ID} label={t("spotlight.prompt")} text="">
        <SpotlightResults groups={groups} />
      </Picker>
    </Dialog>
  );
}
