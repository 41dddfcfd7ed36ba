import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { api } from "./session.ts";
import { noteWork } from "./work.ts";

const queryKey = ["todos"];

export function Todos(): ReactNode {
  const queryClient = useQueryClient();
  const [draft, setDraft] = useState("");
  const todos = useQuery({
    queryKey,
    queryFn: ({ signal }) => api("/api/todos", { signal }).json<string[]>(),
  });
  const add = useMutation({
    mutationFn: (body: string) => api.post("/api/todos", { body }),
    onSuccess: (_, saved) => {
      noteWork({ isLost: false });
      setDraft((current) => (current === saved ? "" : current));
      return queryClient.invalidateQueries({ queryKey });
    },
  });
  const error = add.error ?? todos.error;

  return (
    <>
      <h1>To do</h1>
      <ul>
        {todos.data?.map((todo, index) => (
          <li key={index}>{todo}</li>
        ))}
      </ul>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          add.mutate(draft);
        }}
      >
        <input
          aria-label="New item"
          required
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        <button type="submit" disabled={add.isPending}>
          Add
        </button>
      </form>
      {error && <p>{error.message}</p>}
    </>
  );
}
