import { Modal, Text } from '@mantine/core';
import { resumeRequests } from '../app/session';
import { queryClient } from '../ui/Providers';
import { SignInForm } from './SignInForm';
import { SingleSignOn } from './SingleSignOn';

/** Asks for the password over the current page, so that unsaved work is kept. */
export function SignInAgain({ username, onClose }: { username: string; onClose: () => void }) {
  const resume = () => {
    onClose();
    void queryClient.refetchQueries({ predicate: (query) => query.state.status === 'error' });
  };
  const dismiss = () => {
    resumeRequests();
    onClose();
  };
  return (
    <Modal opened title="Your session has ended" size="sm" zIndex={500} closeOnClickOutside={false} onClose={dismiss}>
      <Text mb="md">Sign in again to go on. What you were working on is still here.</Text>
      <SingleSignOn next="/" newTab />
      <SignInForm username={username} onSignedIn={resume} />
    </Modal>
  );
}
