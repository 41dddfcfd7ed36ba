import { revalidatePath } from "next/cache";
import { RefreshButton } from "./RefreshButton";

export const dynamic = "force-dynamic";

const notes = [{ id: 0, text: "Read the manual" }];

async function addNote(form: FormData): Promise<void> {
  "use server";
  notes.push({ id: notes.length, text: String(form.get("note")) });
  revalidatePath("/");
}

export default function Notes() {
  return (
    <>
      <h1>Notes</h1>
      <ul>
        {notes.map(({ id, text }) => (
          <li key={id}>{text}</li>
        ))}
      </ul>
      <form action={addNote}>
        <input name="note" aria-label="New note" required />{" "}
        <button type="submit">Add</button>
      </form>
      <p>
        Rendered at <time>{new Date().toISOString()}</time> <RefreshButton />
      </p>
    </>
  );
}
