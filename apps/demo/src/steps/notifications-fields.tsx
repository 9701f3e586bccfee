import type { ReactNode } from 'react';
import { ChannelList } from '../channels/channel-list.tsx';
import type { FieldsProps } from '../fields/field-name.ts';
import type { Notifications } from './step.ts';

export function NotificationsFields({ at }: FieldsProps<Notifications>): ReactNode {
  return <ChannelList name={at('channels')} />;
}
