import { isIapSessionError } from "@iap-session/core";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { SignInPrompt } from "./SignInPrompt.tsx";
import { Todos } from "./Todos.tsx";

const queryClient = new QueryClient({
  defaultOptions: {
    // The session has already waited, or the user has declined: a retry adds nothing.
    queries: {
      retry: (count, error) => !isIapSessionError(error) && count < 3,
    },
  },
});

createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <Todos />
      <SignInPrompt />
    </QueryClientProvider>
  </StrictMode>,
);
