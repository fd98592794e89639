import MDXCode from '@theme/MDXComponents/Code';
import originals from '@theme-original/MDXComponents';
import type { ComponentProps, ComponentType, ReactNode } from 'react';

import { Examples } from '../components/examples';
import { RuleHeader } from '../components/rule-header';
import { RuleTable } from '../components/rule-table';
import type { Widgets } from '../page-data';

const WIDGETS: { [Name in keyof Widgets]: ComponentType<Widgets[Name]> } = {
  'widget-examples': Examples,
  'widget-rule-facts': RuleHeader,
  'widget-rule-table': RuleTable,
};

function CodeOrWidget(props: ComponentProps<'code'>): ReactNode {
  const language = props.className?.replace('language-', '') ?? '';
  if (!Object.hasOwn(WIDGETS, language)) return <MDXCode {...props} />;
  const Widget = WIDGETS[language as keyof Widgets] as ComponentType<object>;
  return <Widget {...(JSON.parse(props.children as string) as object)} />;
}

export default { ...(originals as object), code: CodeOrWidget };
