/**
 * Generated from model/project.ecore. Do not edit; see docs/projects.md.
 */
package org.argand.project.internal.model;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Result Node</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * All that a workflow returned, so that it shows without the workflow.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.argand.project.internal.model.ResultNode#getInput <em>Input</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ResultNode#getValue <em>Value</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ResultNode#getFit <em>Fit</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ResultNode#getTable <em>Table</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ResultNode#getPlot <em>Plot</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ResultNode#getNotice <em>Notice</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ResultNode#getData <em>Data</em>}</li>
 *   <li>{@link org.argand.project.internal.model.ResultNode#getProvenance <em>Provenance</em>}</li>
 * </ul>
 *
 * @see org.argand.project.internal.model.ModelPackage#getResultNode()
 * @model kind="class"
 * @generated
 */
public class ResultNode extends ItemNode {
	/**
	 * The cached value of the '{@link #getInput() <em>Input</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getInput()
	 * @generated
	 * @ordered
	 */
	protected EList<LinkNode> input;

	/**
	 * The cached value of the '{@link #getValue() <em>Value</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValue()
	 * @generated
	 * @ordered
	 */
	protected EList<EntryNode> value;

	/**
	 * The cached value of the '{@link #getFit() <em>Fit</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFit()
	 * @generated
	 * @ordered
	 */
	protected EList<FitNode> fit;

	/**
	 * The cached value of the '{@link #getTable() <em>Table</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTable()
	 * @generated
	 * @ordered
	 */
	protected EList<TableNode> table;

	/**
	 * The cached value of the '{@link #getPlot() <em>Plot</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPlot()
	 * @generated
	 * @ordered
	 */
	protected EList<PlotNode> plot;

	/**
	 * The cached value of the '{@link #getNotice() <em>Notice</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotice()
	 * @generated
	 * @ordered
	 */
	protected EList<NoticeNode> notice;

	/**
	 * The cached value of the '{@link #getData() <em>Data</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getData()
	 * @generated
	 * @ordered
	 */
	protected EList<DataNode> data;

	/**
	 * The cached value of the '{@link #getProvenance() <em>Provenance</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProvenance()
	 * @generated
	 * @ordered
	 */
	protected ProvenanceNode provenance;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ResultNode() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ModelPackage.Literals.RESULT_NODE;
	}

	/**
	 * Returns the value of the '<em><b>Input</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.LinkNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Input</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getResultNode_Input()
	 * @model containment="true"
	 * @generated
	 */
	public EList<LinkNode> getInput() {
		if (input == null) {
			input = new EObjectContainmentEList<LinkNode>(LinkNode.class, this, ModelPackage.RESULT_NODE__INPUT);
		}
		return input;
	}

	/**
	 * Returns the value of the '<em><b>Value</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.EntryNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Value</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getResultNode_Value()
	 * @model containment="true"
	 * @generated
	 */
	public EList<EntryNode> getValue() {
		if (value == null) {
			value = new EObjectContainmentEList<EntryNode>(EntryNode.class, this, ModelPackage.RESULT_NODE__VALUE);
		}
		return value;
	}

	/**
	 * Returns the value of the '<em><b>Fit</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.FitNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Fit</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getResultNode_Fit()
	 * @model containment="true"
	 * @generated
	 */
	public EList<FitNode> getFit() {
		if (fit == null) {
			fit = new EObjectContainmentEList<FitNode>(FitNode.class, this, ModelPackage.RESULT_NODE__FIT);
		}
		return fit;
	}

	/**
	 * Returns the value of the '<em><b>Table</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.TableNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Table</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getResultNode_Table()
	 * @model containment="true"
	 * @generated
	 */
	public EList<TableNode> getTable() {
		if (table == null) {
			table = new EObjectContainmentEList<TableNode>(TableNode.class, this, ModelPackage.RESULT_NODE__TABLE);
		}
		return table;
	}

	/**
	 * Returns the value of the '<em><b>Plot</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.PlotNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Plot</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getResultNode_Plot()
	 * @model containment="true"
	 * @generated
	 */
	public EList<PlotNode> getPlot() {
		if (plot == null) {
			plot = new EObjectContainmentEList<PlotNode>(PlotNode.class, this, ModelPackage.RESULT_NODE__PLOT);
		}
		return plot;
	}

	/**
	 * Returns the value of the '<em><b>Notice</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.NoticeNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Notice</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getResultNode_Notice()
	 * @model containment="true"
	 * @generated
	 */
	public EList<NoticeNode> getNotice() {
		if (notice == null) {
			notice = new EObjectContainmentEList<NoticeNode>(NoticeNode.class, this, ModelPackage.RESULT_NODE__NOTICE);
		}
		return notice;
	}

	/**
	 * Returns the value of the '<em><b>Data</b></em>' containment reference list.
	 * The list contents are of type {@link org.argand.project.internal.model.DataNode}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Data</em>' containment reference list.
	 * @see org.argand.project.internal.model.ModelPackage#getResultNode_Data()
	 * @model containment="true"
	 * @generated
	 */
	public EList<DataNode> getData() {
		if (data == null) {
			data = new EObjectContainmentEList<DataNode>(DataNode.class, this, ModelPackage.RESULT_NODE__DATA);
		}
		return data;
	}

	/**
	 * Returns the value of the '<em><b>Provenance</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Provenance</em>' containment reference.
	 * @see #setProvenance(ProvenanceNode)
	 * @see org.argand.project.internal.model.ModelPackage#getResultNode_Provenance()
	 * @model containment="true"
	 * @generated
	 */
	public ProvenanceNode getProvenance() {
		return provenance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetProvenance(ProvenanceNode newProvenance, NotificationChain msgs) {
		ProvenanceNode oldProvenance = provenance;
		provenance = newProvenance;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ModelPackage.RESULT_NODE__PROVENANCE, oldProvenance, newProvenance);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.argand.project.internal.model.ResultNode#getProvenance <em>Provenance</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newProvenance the new value of the '<em>Provenance</em>' containment reference.
	 * @see #getProvenance()
	 * @generated
	 */
	public void setProvenance(ProvenanceNode newProvenance) {
		if (newProvenance != provenance) {
			NotificationChain msgs = null;
			if (provenance != null)
				msgs = provenance.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ModelPackage.RESULT_NODE__PROVENANCE, null, msgs);
			if (newProvenance != null)
				msgs = newProvenance.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ModelPackage.RESULT_NODE__PROVENANCE, null, msgs);
			msgs = basicSetProvenance(newProvenance, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ModelPackage.RESULT_NODE__PROVENANCE, newProvenance, newProvenance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ModelPackage.RESULT_NODE__INPUT:
				return ((InternalEList<?>)getInput()).basicRemove(otherEnd, msgs);
			case ModelPackage.RESULT_NODE__VALUE:
				return ((InternalEList<?>)getValue()).basicRemove(otherEnd, msgs);
			case ModelPackage.RESULT_NODE__FIT:
				return ((InternalEList<?>)getFit()).basicRemove(otherEnd, msgs);
			case ModelPackage.RESULT_NODE__TABLE:
				return ((InternalEList<?>)getTable()).basicRemove(otherEnd, msgs);
			case ModelPackage.RESULT_NODE__PLOT:
				return ((InternalEList<?>)getPlot()).basicRemove(otherEnd, msgs);
			case ModelPackage.RESULT_NODE__NOTICE:
				return ((InternalEList<?>)getNotice()).basicRemove(otherEnd, msgs);
			case ModelPackage.RESULT_NODE__DATA:
				return ((InternalEList<?>)getData()).basicRemove(otherEnd, msgs);
			case ModelPackage.RESULT_NODE__PROVENANCE:
				return basicSetProvenance(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ModelPackage.RESULT_NODE__INPUT:
				return getInput();
			case ModelPackage.RESULT_NODE__VALUE:
				return getValue();
			case ModelPackage.RESULT_NODE__FIT:
				return getFit();
			case ModelPackage.RESULT_NODE__TABLE:
				return getTable();
			case ModelPackage.RESULT_NODE__PLOT:
				return getPlot();
			case ModelPackage.RESULT_NODE__NOTICE:
				return getNotice();
			case ModelPackage.RESULT_NODE__DATA:
				return getData();
			case ModelPackage.RESULT_NODE__PROVENANCE:
				return getProvenance();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ModelPackage.RESULT_NODE__INPUT:
				getInput().clear();
				getInput().addAll((Collection<? extends LinkNode>)newValue);
				return;
			case ModelPackage.RESULT_NODE__VALUE:
				getValue().clear();
				getValue().addAll((Collection<? extends EntryNode>)newValue);
				return;
			case ModelPackage.RESULT_NODE__FIT:
				getFit().clear();
				getFit().addAll((Collection<? extends FitNode>)newValue);
				return;
			case ModelPackage.RESULT_NODE__TABLE:
				getTable().clear();
				getTable().addAll((Collection<? extends TableNode>)newValue);
				return;
			case ModelPackage.RESULT_NODE__PLOT:
				getPlot().clear();
				getPlot().addAll((Collection<? extends PlotNode>)newValue);
				return;
			case ModelPackage.RESULT_NODE__NOTICE:
				getNotice().clear();
				getNotice().addAll((Collection<? extends NoticeNode>)newValue);
				return;
			case ModelPackage.RESULT_NODE__DATA:
				getData().clear();
				getData().addAll((Collection<? extends DataNode>)newValue);
				return;
			case ModelPackage.RESULT_NODE__PROVENANCE:
				setProvenance((ProvenanceNode)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ModelPackage.RESULT_NODE__INPUT:
				getInput().clear();
				return;
			case ModelPackage.RESULT_NODE__VALUE:
				getValue().clear();
				return;
			case ModelPackage.RESULT_NODE__FIT:
				getFit().clear();
				return;
			case ModelPackage.RESULT_NODE__TABLE:
				getTable().clear();
				return;
			case ModelPackage.RESULT_NODE__PLOT:
				getPlot().clear();
				return;
			case ModelPackage.RESULT_NODE__NOTICE:
				getNotice().clear();
				return;
			case ModelPackage.RESULT_NODE__DATA:
				getData().clear();
				return;
			case ModelPackage.RESULT_NODE__PROVENANCE:
				setProvenance((ProvenanceNode)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ModelPackage.RESULT_NODE__INPUT:
				return input != null && !input.isEmpty();
			case ModelPackage.RESULT_NODE__VALUE:
				return value != null && !value.isEmpty();
			case ModelPackage.RESULT_NODE__FIT:
				return fit != null && !fit.isEmpty();
			case ModelPackage.RESULT_NODE__TABLE:
				return table != null && !table.isEmpty();
			case ModelPackage.RESULT_NODE__PLOT:
				return plot != null && !plot.isEmpty();
			case ModelPackage.RESULT_NODE__NOTICE:
				return notice != null && !notice.isEmpty();
			case ModelPackage.RESULT_NODE__DATA:
				return data != null && !data.isEmpty();
			case ModelPackage.RESULT_NODE__PROVENANCE:
				return provenance != null;
		}
		return super.eIsSet(featureID);
	}

} // ResultNode
