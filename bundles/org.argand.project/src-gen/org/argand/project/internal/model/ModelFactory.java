/**
 * Generated from model/project.ecore. Do not edit; see docs/projects.md.
 */
package org.argand.project.internal.model;

import java.util.BitSet;

import org.argand.core.Notice;

import org.argand.core.circuit.FittedCircuit;

import org.argand.core.plot.Series;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.argand.project.internal.model.ModelPackage
 * @generated
 */
public class ModelFactory extends EFactoryImpl {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final ModelFactory eINSTANCE = init();

	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static ModelFactory init() {
		try {
			ModelFactory theModelFactory = (ModelFactory)EPackage.Registry.INSTANCE.getEFactory(ModelPackage.eNS_URI);
			if (theModelFactory != null) {
				return theModelFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new ModelFactory();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ModelFactory() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case ModelPackage.PROJECT_NODE: return createProjectNode();
			case ModelPackage.SAMPLE_NODE: return createSampleNode();
			case ModelPackage.DATASET_NODE: return createDatasetNode();
			case ModelPackage.CIRCUIT_NODE: return createCircuitNode();
			case ModelPackage.PARAMETER_NODE: return createParameterNode();
			case ModelPackage.RESULT_NODE: return createResultNode();
			case ModelPackage.LINK_NODE: return createLinkNode();
			case ModelPackage.DATA_NODE: return createDataNode();
			case ModelPackage.CHANNEL_NODE: return createChannelNode();
			case ModelPackage.ORIGIN_NODE: return createOriginNode();
			case ModelPackage.ENTRY_NODE: return createEntryNode();
			case ModelPackage.NOTICE_NODE: return createNoticeNode();
			case ModelPackage.FIT_NODE: return createFitNode();
			case ModelPackage.ESTIMATE_NODE: return createEstimateNode();
			case ModelPackage.TABLE_NODE: return createTableNode();
			case ModelPackage.COLUMN_NODE: return createColumnNode();
			case ModelPackage.CELL_NODE: return createCellNode();
			case ModelPackage.PLOT_NODE: return createPlotNode();
			case ModelPackage.AXIS_NODE: return createAxisNode();
			case ModelPackage.SERIES_NODE: return createSeriesNode();
			case ModelPackage.PROVENANCE_NODE: return createProvenanceNode();
			case ModelPackage.SOURCE_NODE: return createSourceNode();
			case ModelPackage.PROPERTY_NODE: return createPropertyNode();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case ModelPackage.NUMBERS:
				return createNumbersFromString(eDataType, initialValue);
			case ModelPackage.MASK:
				return createMaskFromString(eDataType, initialValue);
			case ModelPackage.NOTICE_LEVEL:
				return createNoticeLevelFromString(eDataType, initialValue);
			case ModelPackage.SERIES_STYLE:
				return createSeriesStyleFromString(eDataType, initialValue);
			case ModelPackage.ESTIMATE_STATUS:
				return createEstimateStatusFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case ModelPackage.NUMBERS:
				return convertNumbersToString(eDataType, instanceValue);
			case ModelPackage.MASK:
				return convertMaskToString(eDataType, instanceValue);
			case ModelPackage.NOTICE_LEVEL:
				return convertNoticeLevelToString(eDataType, instanceValue);
			case ModelPackage.SERIES_STYLE:
				return convertSeriesStyleToString(eDataType, instanceValue);
			case ModelPackage.ESTIMATE_STATUS:
				return convertEstimateStatusToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ProjectNode createProjectNode() {
		ProjectNode projectNode = new ProjectNode();
		return projectNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SampleNode createSampleNode() {
		SampleNode sampleNode = new SampleNode();
		return sampleNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DatasetNode createDatasetNode() {
		DatasetNode datasetNode = new DatasetNode();
		return datasetNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CircuitNode createCircuitNode() {
		CircuitNode circuitNode = new CircuitNode();
		return circuitNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ParameterNode createParameterNode() {
		ParameterNode parameterNode = new ParameterNode();
		return parameterNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ResultNode createResultNode() {
		ResultNode resultNode = new ResultNode();
		return resultNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LinkNode createLinkNode() {
		LinkNode linkNode = new LinkNode();
		return linkNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DataNode createDataNode() {
		DataNode dataNode = new DataNode();
		return dataNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ChannelNode createChannelNode() {
		ChannelNode channelNode = new ChannelNode();
		return channelNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public OriginNode createOriginNode() {
		OriginNode originNode = new OriginNode();
		return originNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public EntryNode createEntryNode() {
		EntryNode entryNode = new EntryNode();
		return entryNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NoticeNode createNoticeNode() {
		NoticeNode noticeNode = new NoticeNode();
		return noticeNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FitNode createFitNode() {
		FitNode fitNode = new FitNode();
		return fitNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public EstimateNode createEstimateNode() {
		EstimateNode estimateNode = new EstimateNode();
		return estimateNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TableNode createTableNode() {
		TableNode tableNode = new TableNode();
		return tableNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ColumnNode createColumnNode() {
		ColumnNode columnNode = new ColumnNode();
		return columnNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CellNode createCellNode() {
		CellNode cellNode = new CellNode();
		return cellNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PlotNode createPlotNode() {
		PlotNode plotNode = new PlotNode();
		return plotNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public AxisNode createAxisNode() {
		AxisNode axisNode = new AxisNode();
		return axisNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SeriesNode createSeriesNode() {
		SeriesNode seriesNode = new SeriesNode();
		return seriesNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ProvenanceNode createProvenanceNode() {
		ProvenanceNode provenanceNode = new ProvenanceNode();
		return provenanceNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SourceNode createSourceNode() {
		SourceNode sourceNode = new SourceNode();
		return sourceNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PropertyNode createPropertyNode() {
		PropertyNode propertyNode = new PropertyNode();
		return propertyNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public double[] createNumbersFromString(EDataType eDataType, String initialValue) {
		return (double[])super.createFromString(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertNumbersToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public BitSet createMaskFromString(EDataType eDataType, String initialValue) {
		return (BitSet)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertMaskToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Notice.Level createNoticeLevelFromString(EDataType eDataType, String initialValue) {
		return (Notice.Level)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertNoticeLevelToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Series.Style createSeriesStyleFromString(EDataType eDataType, String initialValue) {
		return (Series.Style)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSeriesStyleToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FittedCircuit.Status createEstimateStatusFromString(EDataType eDataType, String initialValue) {
		return (FittedCircuit.Status)super.createFromString(eDataType, initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertEstimateStatusToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ModelPackage getModelPackage() {
		return (ModelPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static ModelPackage getPackage() {
		return ModelPackage.eINSTANCE;
	}

} //ModelFactory
