import type { VNode } from "preact";
import type { Context } from "../../src/forms/context.ts";
import type { JobNews } from "../../src/forms/protocol.ts";
import { isOver, type JobStatus, jobLabelOf } from "../../src/jobs/jobs.ts";
import { Button } from "../kit/button.tsx";
import { Screen } from "../screen.tsx";
import { useSignedIn, useT } from "../viewer.tsx";

/** A job as the browser's `daybook:progress` event has it. */
export function newsOf(context: Context, job: JobStatus): JobNews {
  const { t } = context;
  const { id, name, state, progress, outcome } = job;
  const ending =
    isOver(job) &&
    [
      t(`job.${state}`, { label: jobLabelOf(context, name) }),
      outcome?.message && t(outcome.message, outcome.params),
    ]
      .filter(Boolean)
      .join(" ");
  const tones = {
    done: "success",
    failed: "danger",
    cancelled: "warning",
    waiting: "info",
    running: progress?.tone ?? "info",
  } as const;
  return {
    id,
    state,
    percent: state === "done" ? 100 : Math.floor(progress?.percent ?? 0),
    description: ending
      ? [ending, ...(outcome?.details ?? [])].join("\n")
      : t(progress?.description ?? "job.waiting"),
    tone: tones[state],
    visit: outcome?.visit,
    download: outcome?.fileId && `/files/${outcome.fileId}/download`,
  };
}

/** Tracks a job. With `follow`, its frame goes on to the job's screen, or downloads its file, when it ends. */
export function JobProgress({ job, follow }: { readonly job: string; readonly follow?: boolean }): VNode {
  const t = useT();
  return (
    <div id={`job-${job}`} class="job info" data-job={job} data-follow={follow || undefined}>
      <progress max={100} value={0} aria-label={t("job.progress")} />
      <span data-percent>0%</span>
      <Button slim call={`/jobs/${job}/cancel`} data-cancel>
        {t("action.cancel")}
      </Button>
      <p role="status" data-description />
    </div>
  );
}

export function JobScreen({ job, follow }: { job: JobStatus; follow: boolean }): VNode {
  const context = useSignedIn();
  const { visit, download } = newsOf(context, job);
  return (
    <Screen title={jobLabelOf(context, job.name)}>
      <JobProgress job={job.id} follow={follow} />
      <div class="row">
        {visit && <Button href={visit}>{context.t("job.open")}</Button>}
        {download && (
          <Button id="job-download" variant="primary" icon="download" autofocus after={[{ download }]}>
            {context.t("job.download")}
          </Button>
        )}
      </div>
    </Screen>
  );
}

/** The user's running jobs, in the tab bar. */
export function JobTray({ jobs }: { jobs: readonly JobStatus[] }): VNode {
  const context = useSignedIn();
  return (
    <span hx-swap-oob="innerHTML:global #job-tray">
      {jobs.slice(0, 3).map(({ id, name }) => (
        <a
          class="job info"
          href={`/jobs/${id}?follow=1`}
          title={jobLabelOf(context, name)}
          data-visit="tab"
          data-job={id}
        >
          <progress max={100} value={0} aria-label={jobLabelOf(context, name)} />
        </a>
      ))}
    </span>
  );
}
