import {
  addDays,
  Button,
  comparingVersions,
  date,
  elevated,
  extend,
  extendView,
  formatted,
  type Module,
  money,
  read,
  readMany,
  sum,
} from "daybook";
import { customer, invoice } from "daybook/books";

const limitField = { creditLimit: money({ min: 0 }) };
const limited = customer.add({ fields: limitField });

/** Adds a delivery date and a credit limit to the books, without touching the sales module. */
export const creditControl: Module = {
  name: "creditControl",
  label: "Credit control",
  definitions: [],
  messages: {
    en: {
      "credit.exceeded": "This would take the customer {excess} over the credit limit.",
      "credit.early": "Deliver on the invoice's date or later.",
      "credit.nextDay": "Deliver next day",
      "credit.moved": "The delivery date was moved.",
    },
  },
  extensions: [
    extend(customer, (declared) => declared.add({ fields: limitField })),

    extend(invoice, (declared) =>
      declared
        .add({ fields: { deliveryDate: date({ skip: true, copy: false }) } })
        .on("validate", async ({ context, values, stored, reject }) => {
          if (values.deliveryDate && values.date && values.deliveryDate < values.date)
            reject("credit.early", "deliveryDate");
          if (!values.customer) return;
          // The lock makes two clerks who sell to one customer take turns.
          const { creditLimit } = await read(elevated(context), limited, values.customer.id, { lock: true });
          if (creditLimit.eq(0)) return;
          // These books have no receipts, so every invoice counts as owed.
          const others = await readMany(elevated(context), invoice, {
            where: [
              ["customer", "=", values.customer.code],
              ["state", "<>", "cancelled"],
              ["state", "<>", "draft"],
              ["id", "<>", stored?.id ?? 0],
            ],
          });
          const excess = sum(others, "total").plus(values.total).minus(creditLimit);
          if (excess.gt(0))
            reject(
              { code: "credit.exceeded", params: { excess: formatted(context, money(), excess) } },
              "customer",
            );
        })
        .on(
          "action",
          ({ name, values, set }) =>
            name === "nextDay" && values.date && set({ deliveryDate: addDays(values.date, 1) }),
        ),
    ),

    extendView("frame", "invoice", {
      "tool-save": {
        after: ({ t }) => (
          <Button id="tool-nextDay" icon="truck" keys="Alt+Y" form="invoice" action="nextDay">
            {t("credit.nextDay")}
          </Button>
        ),
      },
    }),

    comparingVersions.use(({ from, to }, { t }) =>
      from.deliveryDate === to.deliveryDate ? undefined : <p class="notice info">{t("credit.moved")}</p>,
    ),
  ],
};
